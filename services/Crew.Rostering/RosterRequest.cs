using Crew.Contracts;
using NodaTime;

namespace Crew.Rostering;

/// <summary>How a roster is to be planned.</summary>
public sealed record RosterRequest
{
    /// <summary>The roster to repair.</summary>
    public Roster? Previous { get; init; }

    /// <summary>With a previous roster: pairings that reported before this stay with their crews.</summary>
    public Instant? Now { get; init; }

    /// <summary>Award everything that is not frozen anew, however many people that touches.</summary>
    public bool Reoptimise { get; init; }

    public int Threads { get; init; } = 1;

    public IProgress<SolveProgress>? Progress { get; init; }
}
