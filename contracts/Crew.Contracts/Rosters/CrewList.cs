namespace Crew.Contracts;

/// <summary>The people to be rostered, when they are away, and what they ask for.</summary>
/// <param name="Members">From the most senior.</param>
public sealed record CrewList(IReadOnlyList<CrewMember> Members, IReadOnlyList<Absence> Absences, IReadOnlyList<Bid> Bids);
