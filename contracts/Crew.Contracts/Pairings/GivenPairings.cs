namespace Crew.Contracts;

/// <summary>Someone else's pairings, to be kept as they are instead of making new ones.</summary>
public sealed record GivenPairings(IReadOnlyList<CrewPairing> Pairings)
{
    /// <summary>Their deadheads that are no legs of the timetable.</summary>
    public IReadOnlyList<Leg> Positioning { get; init; } = [];
}
