namespace Crew.Contracts;

/// <summary>Someone else's pairings, to be kept as they are instead of making new ones.</summary>
public sealed record GivenPairings(IReadOnlyList<CrewPairing> Pairings);
