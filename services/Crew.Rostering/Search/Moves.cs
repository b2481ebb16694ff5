using System.Runtime.InteropServices;

namespace Crew.Rostering;

/// <summary>Small changes that leave every line legal. A move that gives false has changed nothing.</summary>
internal sealed class Moves(Lines lines, Random random)
{
    private const int MostEjected = 3;

    private readonly Pool _pool = lines.Pool;
    private readonly List<int> _one = [];
    private readonly List<int> _other = [];
    private readonly List<int> _ejected = [];

    /// <summary>Gives a seat to a person, ejects what no longer fits, and offers the ejected seats to others.</summary>
    public bool Place(int seat, int person, int offers)
    {
        var holder = lines.Holder(seat);
        if (holder == person || !_pool.MayTake(person, seat))
            return false;
        _ejected.Clear();
        _one.Clear();
        foreach (var own in lines[person])
            (_pool.Seats[own].Clashes(_pool.Seats[seat]) ? _ejected : _one).Add(own);
        _one.Insert(~_one.BinarySearch(seat), seat);
        while (!Allows(person, _one))
        {
            if (_ejected.Count >= MostEjected)
                return false;
            var place = random.Next(_one.Count - 1);
            place += _one[place] >= seat ? 1 : 0;
            _ejected.Add(_one[place]);
            _one.RemoveAt(place);
        }
        if (holder >= 0 && !Drop(seat))
            return false;
        lines.Set(person, CollectionsMarshal.AsSpan(_one));
        foreach (var ejected in _ejected)
            Offer(ejected, offers);
        return true;
    }

    /// <summary>Takes a seat from its holder. That can be illegal: a day's flying may have kept two nights apart.</summary>
    public bool Drop(int seat)
    {
        var holder = lines.Holder(seat);
        _other.Clear();
        _other.AddRange(lines[holder].AsSpan());
        _other.Remove(seat);
        if (!Allows(holder, _other))
            return false;
        lines.Set(holder, CollectionsMarshal.AsSpan(_other));
        return true;
    }

    /// <summary>Asks so many people to add an open seat to their line, and gives it to the one whom it costs least.</summary>
    public bool Offer(int seat, int offers)
    {
        var takers = _pool.Takers[seat];
        var (best, least, first) = (-1, long.MaxValue, random.Next(takers.Length));
        for (var i = 0; i < Math.Min(offers, takers.Length) && least > 0; i++)
        {
            var person = takers[(first + i) % takers.Length];
            if (!Extend(person, seat))
                continue;
            var rise = lines.Goal.Cost(person, CollectionsMarshal.AsSpan(_other)) - lines.CostOf(person);
            if (rise < least && Allows(person, _other))
                (best, least) = (person, rise);
        }
        if (best < 0)
            return false;
        Extend(best, seat);
        lines.Set(best, CollectionsMarshal.AsSpan(_other));
        return true;
    }

    /// <summary>
    /// The seat's holder and another person swap all that they do in a stretch of time around it, and at times one seat more.
    /// </summary>
    public bool Trade(int seat, int person)
    {
        var holder = lines.Holder(seat);
        if (holder < 0 || holder == person || !_pool.MayTake(person, seat))
            return false;
        var (mine, theirs) = (lines[holder], lines[person]);
        var kind = random.Next(8);
        var last = kind == 0 ? mine[random.Next(mine.Length)] : seat;
        var (from, until) = (_pool.Seats[Math.Min(seat, last)].Report, _pool.Seats[Math.Max(seat, last)].Ready);
        while (Widen(theirs, ref from, ref until) | Widen(mine, ref from, ref until))
            continue;
        var extra = kind >= 5 && theirs.Length > 0 ? theirs[random.Next(theirs.Length)] : -1;

        _one.Clear();
        _other.Clear();
        for (var (i, j) = (0, 0); i + j < mine.Length + theirs.Length;)
        {
            var wasMine = j == theirs.Length || (i < mine.Length && mine[i] < theirs[j]);
            var next = wasMine ? mine[i++] : theirs[j++];
            var moves = next == extra || (_pool.Seats[next].Report >= from && _pool.Seats[next].Report < until);
            if (moves && !_pool.MayTake(wasMine ? person : holder, next))
                return false;
            (wasMine != moves ? _one : _other).Add(next);
        }
        if (!Allows(person, _other) || !Allows(holder, _one))
            return false;
        lines.Set(holder, CollectionsMarshal.AsSpan(_one));
        lines.Set(person, CollectionsMarshal.AsSpan(_other));
        return true;
    }

    /// <summary>Trades a seat with anyone who could take it.</summary>
    public bool Trade(int seat) => Trade(seat, AnyTaker(seat));

    public int AnyTaker(int seat) => _pool.Takers[seat][random.Next(_pool.Takers[seat].Length)];

    private bool Widen(int[] line, ref int from, ref int until)
    {
        var before = until - from;
        foreach (var seat in line)
        {
            var block = _pool.Seats[seat];
            if (block.Report < until && from < block.Ready)
                (from, until) = (Math.Min(from, block.Report), Math.Max(until, block.Ready));
        }
        return until - from > before;
    }

    private bool Extend(int person, int seat)
    {
        var block = _pool.Seats[seat];
        foreach (var own in lines[person])
        {
            if (_pool.Seats[own].Clashes(block))
                return false;
        }
        _other.Clear();
        _other.AddRange(lines[person].AsSpan());
        _other.Insert(~_other.BinarySearch(seat), seat);
        return true;
    }

    private bool Allows(int person, List<int> line) => _pool.Allows(person, CollectionsMarshal.AsSpan(line));
}
