using Crew.Solvers.Linear;

namespace Crew.Solvers.Integer;

/// <summary>Something enters or leaves a stock: as many as a variable says or, without one, a single unit.</summary>
public readonly record struct StockEvent(int Time, bool Leaves, int? Variable);

/// <summary>
/// One place of a time-space network, whose stock never falls below zero. A run of arrivals and the departures after it are one node
/// (Hane and others, 1995), and events that are certain only move the bounds. At one time, arrivals come first.
/// </summary>
public sealed class Stock
{
    private readonly List<int> levels = [];
    private readonly Dictionary<StockEvent, int> nodes = [];

    /// <param name="closing">For a stock that must end as it began, terms to add to that equation. Null for one with an open end.</param>
    public Stock(ProgramBuilder program, IEnumerable<StockEvent> events, IEnumerable<LinearTerm>? closing)
    {
        var ordered = events.OrderBy(e => (2L * e.Time) + (e.Leaves ? 1 : 0)).ToList();
        var (pending, certain) = (new List<LinearTerm>(), 0);
        levels.Add(program.Continuous());
        foreach (var (i, e) in ordered.Index())
        {
            if (e.Variable is { } variable)
            {
                pending.Add(new(variable, e.Leaves ? -1 : 1));
                nodes[e] = levels.Count - 1;
            }
            else
            {
                certain += e.Leaves ? -1 : 1;
            }

            if (!e.Leaves || (i + 1 < ordered.Count && ordered[i + 1].Leaves))
                continue;
            if (pending.Count > 0)
            {
                levels.Add(program.Continuous(-certain));
                program.Row(0, 0, [new(levels[^2], 1), .. pending, new(levels[^1], -1)]);
                pending.Clear();
            }

            program.RaiseLower(levels[^1], -certain);
        }

        if (closing is not null)
            program.Row(-certain, -certain, [new(levels[^1], 1), .. pending, new(Opening, -1), .. closing]);
    }

    /// <summary>The variable for the stock before the first event.</summary>
    public int Opening => levels[0];

    /// <summary>For each node, the variable for the stock that enters it, less the certain events so far.</summary>
    public IReadOnlyList<int> Levels => levels;

    public int NodeOf(StockEvent e) => nodes[e];
}
