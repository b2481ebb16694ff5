using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Rostering;

/// <summary>How a roster is to be planned.</summary>
public sealed record RosterRequest
{
    /// <summary>The roster to repair.</summary>
    public Roster? Previous { get; init; }

    /// <summary>With a previous roster: pairings that reported before this stay with their crews.</summary>
    public Instant? Now { get; init; }

    /// <summary>Award everything that is not frozen anew, however many people that touches.</summary>
    public bool Reoptimise { get; init; }

    public int Threads { get; init; } = 1;

    public IProgress<SolveProgress>? Progress { get; init; }
}

/// <summary>Builds rosters. In order, it covers the flying, honours bids and evens out hours; a repair covers and then changes little.</summary>
public static class RosterPlanner
{
    /// <param name="stop">Asks for the best legal roster so far.</param>
    public static Roster Plan(RosterPeriod period, RosterRequest request, CancellationToken stop)
    {
        var previous = request.Previous is { } roster ? new PreviousRoster(roster, period, request.Now) : null;
        var frozenAt = previous is null ? null : request.Now;
        var auditor = new RosterAuditor(period, frozenAt);
        var reasons = new PlainReasons(period, auditor, period.Pairings.Where(pairing => pairing.Report < frozenAt).ToHashSet());
        var bids = period.Crew.Bids.ToLookup(bid => bid.Crew);
        var blocks = period.Pairings.Select(pairing => new Block(pairing, period.Rules)).ToLookup(block => block.Work.Base.Code);
        var groups = period.Crew.Members.GroupBy(member => (member.Base, member.Rank)).ToList();
        var (searches, lines) = (new PoolSearch[groups.Count], new int[groups.Count][][]);
        var (bidders, repairs, outcomes) = (new Bidder[groups.Count][], new bool[groups.Count], new List<BidOutcome>[groups.Count]);

        // Every pool is covered before any pool's bids are heard, so that a time limit costs bids and not flights.
        EachPool("covering", index =>
        {
            var pool = Pools.Build(period, [.. groups[index]], blocks[groups[index].Key.Base], previous, frozenAt);
            searches[index] = new(pool, stop);
            bidders[index] = [.. pool.People.Select((person, number) => new Bidder(pool, number, [.. bids[person.Member.Id]]))];
            repairs[index] = !request.Reoptimise && previous?.HadSameBids(pool, bidders[index]) == true;
            lines[index] = repairs[index] ? PoolRepair.Run(searches[index], bidders[index], previous!) : searches[index].Cover();
        });
        EachPool("bids", index =>
        {
            var (award, explain) = (new BidAward(searches[index], bidders[index]), new BidReasons(searches[index], bidders[index], reasons));
            lines[index] = repairs[index] ? lines[index] : award.Run(lines[index]);
            outcomes[index] = repairs[index] ? explain.OfRepair(lines[index]) : explain.OfAward(ref lines[index], award);
        });

        var result = RosterDocument.Write(
            period, auditor, frozenAt, searches.Zip(lines, (search, pool) => (search.Pool, pool)), outcomes.SelectMany(pool => pool));
        return result with { Notify = previous?.ChangesTo(result.Lines) ?? [], Stopped = stop.IsCancellationRequested };

        void EachPool(string step, Action<int> work)
        {
            request.Progress?.Report(new SolveProgress(step));
            Parallel.For(0, groups.Count, new ParallelOptions { MaxDegreeOfParallelism = request.Threads }, work);
        }
    }
}
