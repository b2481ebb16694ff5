namespace Crew.Contracts;

/// <summary>A crew's trip from its base back to it. Duties, rests and extra pilots follow from the legs and the rules.</summary>
public sealed record CrewPairing(string Id, string Base, IReadOnlyList<PairingLeg> Legs);

/// <summary>A leg that a crew flies, or rides as passengers.</summary>
public readonly record struct PairingLeg(LegKey Leg, bool Deadhead);
