namespace Crew.Contracts;

/// <summary>The change files that a command laid over its timetable, so that a later repair can tell when one was forgotten.</summary>
public sealed record AppliedChanges(IReadOnlyList<AppliedChange> Files);

public sealed record AppliedChange(string Name, string Hash);
