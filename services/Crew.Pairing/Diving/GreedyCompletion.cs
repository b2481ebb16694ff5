namespace Crew.Pairing;

/// <summary>
/// Covers what a dive has left open, with no LP: rounds the master's columns, then takes pairings greedily while the duals of the
/// legs still open rise to their penalties. It is how a search that is stopped at any point still ends in a whole plan.
/// </summary>
internal static class GreedyCompletion
{
    private static readonly float[] Markups = [1.2f, 1.3f, 1.5f, 2, 3, 5, 10, 1e4f, 1e4f, 1e4f, 1e4f, 1e4f];

    public static List<Column> Complete(ColumnGeneration lp, IEnumerable<Column> chosen)
    {
        var (network, master) = (lp.Network, lp.Master);
        var fixings = new Fixings(network);
        for (var leg = 0; leg < network.Count; leg++)
            fixings.Open[leg] = lp.Fixings.Open[leg];
        var plan = chosen.ToList();
        Take(Enumerable.Range(0, master.Columns.Count).Where(column => master.Values[column] > 0.1).OrderByDescending(column => master.Values[column]).Select(column => master.Columns[column]));

        foreach (var markup in Markups)
        {
            if (fixings.OpenCount == 0)
                break;
            float[] duals = [.. network.Legs.Select((leg, row) => (float)Math.Min(leg.Penalty, markup * Math.Max(leg.Block, master.Duals[row]))), .. master.Duals[network.Count..]];
            var found = lp.Pricer.Price(new Prices(network, duals, fixings, markup < 10 ? Effort.Quick : Effort.Wide), perLeg: 4, CancellationToken.None);
            if (Take(found) == 0 && markup == Markups[^1])
                break;
        }

        return plan;

        int Take(IEnumerable<Column> columns)
        {
            var before = plan.Count;
            foreach (var column in columns.Where(column => column.Rows.Length > 0 && fixings.Allow(column) && column.Cost < column.Rows.Sum(row => network.Legs[row].Penalty)))
            {
                fixings.SetOpen(column, false);
                plan.Add(column);
            }

            return plan.Count - before;
        }
    }
}
