using Crew.Contracts;
using NodaTime;

namespace Crew.Platform;

/// <summary>Where a scenario stands. Its newest version is its snapshot with the changes accepted since.</summary>
/// <param name="Id">Tells it from a deleted scenario of the same name.</param>
public sealed record ScenarioHead(string Name, string Id, int Version, Instant Updated, Snapshot Snapshot)
{
    /// <summary>The newest version that a run was started on.</summary>
    public int StartedVersion { get; init; }

    /// <summary>How many runs in a row, just before the newest, were superseded.</summary>
    public int Superseded { get; init; }

    /// <summary>The scenario that this one is a what-if copy of.</summary>
    public string? Original { get; init; }

    /// <summary>The original's plan when it was copied: what a copy repairs until it has a plan of its own.</summary>
    public IReadOnlyList<DocumentReference> OriginalPlan { get; init; } = [];
}

/// <summary>One version of a scenario in full.</summary>
/// <param name="Sources">Its files and its schedule, which the next upload or change builds on.</param>
/// <param name="Inputs">What a run starts from.</param>
public sealed record Snapshot(int Version, IReadOnlyList<DocumentReference> Sources, IReadOnlyList<DocumentReference> Inputs);

/// <summary>An accepted request.</summary>
public sealed record ScenarioVersion(int Number, VersionKind Kind, string Source, string Id, Instant Accepted, string? TraceParent)
{
    /// <summary>A schedule change as it came. Listings leave it out.</summary>
    public byte[]? Change { get; init; }
}

/// <summary>A change that was turned down.</summary>
public sealed record Rejection(string? Source, string? Id, string Reason, Instant Rejected);
