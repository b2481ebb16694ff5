namespace Crew.Contracts;

/// <summary>A pairing that differs between two plans.</summary>
/// <param name="Why">The cause, as a sentence for a planner.</param>
/// <param name="Gained">Legs that it did not have before, or had in the other role.</param>
/// <param name="Lost">Legs that it no longer has in that role.</param>
public sealed record PairingChange(
    string Pairing, PairingChangeKind Kind, string Why, IReadOnlyList<PairingLeg> Gained, IReadOnlyList<PairingLeg> Lost);

public enum PairingChangeKind
{
    Added,
    Removed,

    /// <summary>It has other legs, and keeps its id because it is still largely the same trip.</summary>
    Changed,

    /// <summary>It has the same legs, at other times.</summary>
    Retimed,
}
