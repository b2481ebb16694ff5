using Crew.Solvers.Integer;
using Crew.Solvers.Linear;

namespace Crew.Pairing;

/// <summary>
/// Lists all pairings and covers that could be in a better plan than a known one, and chooses among them by an integer program.
/// Under feasible duals a plan's value is their sum plus its pairings' reduced costs plus its charges, none of them negative.
/// So nothing whose reduced cost is above the known plan's distance from that sum can be in a better one.
/// </summary>
internal static class StaticApproach
{
    public const int MostLegs = 1_000;

    // These allow some 100,000 pairings and covers together.
    private const long Steps = 100_000_000;
    private const int StepsPerEntry = 1_000;
    private const double Tolerance = 0.01, MostSeconds = 120;

    /// <summary>The best plan, or null if the schedule is too large to list or the search is stopped.</summary>
    /// <param name="ground">Its duals are made feasible in place.</param>
    public static ReadyPlan? Solve(ReadyPlan known, IReadOnlyList<Prospect> prospects, Groundwork ground, CancellationToken stop)
    {
        if (ground.Network.Count > MostLegs)
            return null;
        var allowance = new Allowance(Steps, stop);
        var listing = new PairingListing(ground, allowance);
        var gap = known.Value - FeasibleSum(ground, listing) + Tolerance;
        var drafts = listing.UpTo(gap, StepsPerEntry / 10);
        if (allowance.IsSpent)
            return null;
        var priced = drafts.Select(ground.Confirm).OfType<Column>()
            .Select(column => (Column: column, Price: column.ReducedCost(ground.Duals))).ToList();

        // An extra flight without any cover is charged in every plan, which leaves that much less for reduced costs.
        var hopeless = prospects.Where(prospect => !Covers.Among(priced, prospect, ground, allowance, gap).Any()).ToList();
        gap -= hopeless.Sum(prospect => prospect.Charge(0));
        priced.RemoveAll(each => each.Price > gap);
        allowance.Spend((long)StepsPerEntry * priced.Count);
        var covers = prospects.Except(hopeless).ToDictionary(prospect => prospect, prospect =>
            Covers.Among(priced, prospect, ground, allowance, gap).TakeWhile(_ => allowance.Spend(StepsPerEntry)).ToList());
        if (allowance.IsSpent)
            return null;

        List<Column> columns = [.. known.Plan.Columns.Union(priced.Select(each => each.Column))];
        var start = columns.Select((column, place) => new LinearTerm(place, known.Holds(column) ? 1 : 0));
        var program = MasterProgram.Of(ground.Schedule, columns, covers);
        if (IntegerSolver.Solve(program, new Deadline(MostSeconds, stop), [.. start]) is not { Proven: true, Values: { } values })
            return null;
        var best = new ReadyPlan(new Plan(ground.Network, columns.Where((_, place) => values[place] > 0.5)), prospects, ground);
        return best.Value < known.Value - 1e-6 ? best : known;
    }

    // Going past the bases' limits only adds to a plan's value, so their duals can be left out.
    private static double FeasibleSum(Groundwork ground, PairingListing listing)
    {
        var (network, duals) = (ground.Network, ground.Duals);
        duals.AsSpan(network.Count).Clear();
        foreach (var (place, leg) in network.Legs.Index())
            duals[place] = leg.Open ? (float)Math.Min(duals[place], leg.Penalty) : 0;
        foreach (var column in listing.UpTo(0, StepsPerEntry / 10).Select(ground.Confirm).OfType<Column>())
        {
            var share = (float)(Math.Max(0, (Tolerance / 10) - column.ReducedCost(duals)) / column.Rows.Length);
            foreach (var row in column.Rows)
                duals[row] -= share;
        }

        return network.Legs.Select((leg, place) => ground.Impossible.Contains(place) ? leg.Penalty : duals[place]).Sum();
    }
}
