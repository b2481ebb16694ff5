namespace Crew.Pairing;

/// <summary>A plan, with the covers that count towards each extra flight's charge.</summary>
internal sealed class ReadyPlan
{
    /// <param name="earlier">A similar plan, whose covers need not be looked for again where they all still stand.</param>
    public ReadyPlan(Plan plan, IReadOnlyList<Prospect> prospects, Groundwork ground, ReadyPlan? earlier = null)
    {
        Plan = plan;
        Held = prospects.ToDictionary(prospect => prospect, prospect =>
            earlier?.Held[prospect] is { } known && known.Count == prospect.Wanted && known.All(Holds)
                ? known
                : [.. Covers.In(plan, prospect, ground).Take(prospect.Wanted)]);
        Value = plan.Cost + plan.Overage + prospects.Sum(Charge);
    }

    public Plan Plan { get; }

    public Dictionary<Prospect, List<ColumnCover>> Held { get; }

    /// <summary>What is minimised.</summary>
    public double Value { get; }

    public double Charge(Prospect prospect) => prospect.Charge(Held[prospect].Count);

    public bool Holds(Column column) => column.Equals(Plan.HolderOf(column.Rows[0]));

    public bool Holds(ColumnCover cover) => cover.Columns.All(Holds);
}
