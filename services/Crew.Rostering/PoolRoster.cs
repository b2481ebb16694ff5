using Crew.Contracts;

namespace Crew.Rostering;

/// <summary>One pool's lines, from covering the flying to the reason for every bid.</summary>
internal sealed class PoolRoster
{
    private readonly PoolSearch _search;
    private readonly Bidder[] _bidders;
    private readonly bool _isRepair;

    /// <summary>Covers the flying: by a repair when there is a roster to stay close to and its bids still stand, or else anew.</summary>
    public PoolRoster(Pool pool, ILookup<string, Bid> bids, PreviousRoster? previous, CancellationToken stop)
    {
        _search = new(pool, stop);
        _bidders = [.. pool.People.Select((person, number) => new Bidder(pool, number, [.. bids[person.Member.Id]]))];
        _isRepair = previous?.HadSameBids(pool, _bidders) == true;
        Lines = _isRepair ? PoolRepair.Run(_search, _bidders, previous!) : _search.Cover();
    }

    public Pool Pool => _search.Pool;

    public int[][] Lines { get; private set; }

    public IReadOnlyList<BidOutcome> Outcomes { get; private set; } = [];

    /// <summary>A repair only explains; it moves no line for a bid.</summary>
    public void HearBids(PlainReasons plain)
    {
        var reasons = new BidReasons(_search, _bidders, plain);
        (Lines, Outcomes) = _isRepair ? (Lines, reasons.OfRepair(Lines)) : reasons.OfAward(new BidAward(_search, _bidders), Lines);
    }
}
