namespace Crew.Network.Layovers;

/// <summary>A flight number's legs on one day, and each way to crew it: a list of stretches, at one time, that covers them.</summary>
internal sealed record Flight(IReadOnlyList<Stretch[]> Ways);
