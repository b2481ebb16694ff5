using NodaTime;

namespace Crew.Contracts;

/// <summary>locks.csv. A lock that the timetable no longer allows is no input error: the pairing stage reports it and plans on.</summary>
public sealed record PairingLocks(IReadOnlyList<PairingLock> Locks);

/// <summary>A pairing to keep. Without a base and legs, it is the previous plan's pairing of that id.</summary>
public sealed record PairingLock(string Pairing, string? Base, IReadOnlyList<LockedLeg> Legs);

/// <param name="Departure">As it was when the lock was written. The lock follows a leg that is retimed.</param>
public sealed record LockedLeg(string Flight, string? From, Instant Departure, bool Deadhead);
