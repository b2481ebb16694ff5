using System.Runtime.InteropServices;
using Crew.Rules;

namespace Crew.Rostering;

/// <summary>
/// One base's people of one rank, and the seats that at least one of them could take. Pools share nothing, so each has its own thread.
/// People are numbered from the most senior and seats in order of report; a line is a rising list of seats.
/// </summary>
internal sealed class Pool
{
    // Legs count first, and the number of open seats breaks ties.
    private const long LegWeight = 1 << 20;

    private readonly LineLimits limits;
    private readonly List<Block> merged = [];
    private readonly bool[][] mayTake;

    /// <param name="seats">In order of report; a pairing appears once for each of its seats.</param>
    public Pool(RosterPeriod period, Person[] people, IEnumerable<Block> seats)
    {
        (Period, People, limits) = (period, people, new(period));
        var offers = (
            from pairing in seats.GroupBy(seat => seat)
            let mayTake = Array.ConvertAll(people, person => CouldTake(person, pairing.Key))
            let takers = Enumerable.Range(0, people.Length).Where(person => mayTake[person]).ToArray()
            where takers.Length > 0
            from seat in pairing
            select (Seat: seat, MayTake: mayTake, Takers: takers)).ToList();
        Seats = [.. offers.Select(offer => offer.Seat)];
        mayTake = [.. offers.Select(offer => offer.MayTake)];
        Takers = [.. offers.Select(offer => offer.Takers)];
    }

    public RosterPeriod Period { get; }

    public Person[] People { get; }

    public Block[] Seats { get; }

    /// <summary>For each seat, the people who could take it if they had nothing else.</summary>
    public int[][] Takers { get; }

    /// <summary>What it costs to leave a seat open.</summary>
    public long Weight(int seat) => (Seats[seat].Legs * LegWeight) + 1;

    public bool MayTake(int person, int seat) => mayTake[seat][person];

    /// <summary>Whether a line, of seats that the person may each take, is legal.</summary>
    public bool Allows(int person, ReadOnlySpan<int> line)
    {
        if (line.IsEmpty)
            return true;
        merged.Clear();
        var (others, next) = (People[person].Fixed, 0);
        foreach (var seat in line)
        {
            while (next < others.Length && others[next].Report <= Seats[seat].Report)
                merged.Add(others[next++]);
            merged.Add(Seats[seat]);
        }
        merged.AddRange(others.AsSpan(next));
        return limits.Allow(People[person], CollectionsMarshal.AsSpan(merged));
    }

    /// <summary>Whether one more piece of work fits in a line.</summary>
    public bool AllowsAlso(Person person, IEnumerable<Block> line, Block work) => !person.IsAbsentDuring(work.Work)
        && limits.Allow(person, [.. person.Fixed.Concat(line).Append(work).OrderBy(block => block.Report)]);

    private bool CouldTake(Person person, Block seat) => RosterPeriod.IsQualified(person.Member, seat.Work) && AllowsAlso(person, [], seat);
}
