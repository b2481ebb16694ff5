namespace Crew.Pairing;

/// <param name="Impossible">Legs that no legal pairing can cover.</param>
internal sealed record Outcome(Plan Plan, double? Bound, IReadOnlySet<int> Impossible)
{
    /// <summary>The duals and pairings that the search ended with. Null when there was nothing to plan.</summary>
    public Guide? Guide { get; init; }
}
