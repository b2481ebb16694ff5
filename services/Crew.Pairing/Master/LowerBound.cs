namespace Crew.Pairing;

/// <summary>
/// Proves a lower bound by weak duality. The master's duals are only nearly feasible, so they are lowered on the legs of pairings
/// with negative reduced cost until an exact search finds next to none. What is left is paid for as in Farley (1990).
/// </summary>
internal static class LowerBound
{
    private const int ColumnsPerLeg = 30;
    private static readonly float Overshoot = Tune.F("over", 0.3f), Shave = Tune.F("shave", 2e-4f), Enough = Tune.F("enough", 5e-4f);
    private static readonly int Cheap = Tune.I("cheap", 1), Passes = Tune.I("passes", 16);

    /// <summary>A bound on the cost of covering the open legs, or null if the exact search was stopped or grew too large.</summary>
    public static double? Prove(ColumnGeneration lp, Func<bool> hurry, CancellationToken stop)
    {
        var (network, open) = (lp.Network, lp.Fixings.Open);
        var duals = (float[])lp.Master.SmoothDuals.Clone();
        var cheapest = Math.Max(network.Rules.Costs.Guarantee, network.Legs.Min(leg => leg.Block));
        Lower(duals, lp.Master.Columns);
        double? best = null;
        for (var shave = Shave; shave < 0.05 && best is null; shave *= 4)
        {
            for (var leg = 0; leg < network.Count; leg++)
                duals[leg] = Math.Min(duals[leg] - (shave * Math.Min(network.Legs[leg].Block, Math.Abs(duals[leg]))), (float)network.Legs[leg].Penalty);
            for (var pass = 0; pass < Cheap; pass++)
            {
                var found = lp.Pricer.Price(new Prices(network, duals, lp.Fixings, Effort.Thorough), ColumnsPerLeg, stop);
                Lower(duals, found);
                lp.Master.Add(found.Take(network.OpenCount / 4));
                Tune.Log(2, $"cheap {found.Count} {duals.Where((_, leg) => leg < open.Length && open[leg]).Sum(dual => (double)dual):F0}");
            }

            bool[]? starts = null;
            for (var pass = 0; pass < Passes; pass++)
            {
                var found = lp.Pricer.Price(new Prices(network, duals, lp.Fixings, Effort.Exact) { Starts = starts, IgnoreHistory = true }, ColumnsPerLeg, stop);
                if (stop.IsCancellationRequested || hurry())
                    return best;
                if (lp.Pricer.Overflowed)
                    break;
                var deficit = (2 * PairingSearch.Tolerance) - (found.Count == 0 ? 0 : found[0].ReducedCost(duals));
                var sum = duals.Where((_, leg) => leg < open.Length && open[leg]).Sum(dual => (double)dual);
                best = Math.Max(best ?? 0, sum / (1 + (deficit / cheapest)));
                Tune.Log(2, $"exact {found.Count} deficit {deficit:F2} sum {sum:F0} bound {best:F0}");
                if (deficit / cheapest < Enough || found.Count == 0)
                    break;

                // Lower duals only raise reduced costs, so the next pass can skip what this one cleared.
                Lower(duals, found);
                starts = lp.Pricer.Promising();
            }
        }

        return best;
    }

    // Each pairing's deficit is taken mostly from the legs that are in many such pairings.
    private static void Lower(float[] duals, IReadOnlyList<Column> columns)
    {
        var blame = new double[duals.Length];
        var violated = columns.Select(column => (Column: column, Cost: column.ReducedCost(duals))).Where(each => each.Cost < 0).OrderBy(each => each.Cost).ToList();
        foreach (var (column, cost) in violated)
        {
            foreach (var row in column.Rows)
                blame[row] -= cost;
        }

        foreach (var (column, _) in violated)
        {
            var deficit = -column.ReducedCost(duals);
            if (deficit <= 0)
                continue;
            var total = column.Rows.Sum(row => blame[row] * blame[row]);
            foreach (var row in column.Rows)
                duals[row] -= (float)((deficit + Overshoot) * blame[row] * blame[row] / total);
        }
    }
}
