using Crew.Contracts;
using NodaTime;

namespace Crew.Platform;

/// <summary>One stage of a run, or one crew fleet's part of it.</summary>
public sealed record JobStatus(Stage Stage, string Part, JobPhase State, Instant Started)
{
    /// <summary>See <see cref="PlanEvent.Step"/>.</summary>
    public int Step { get; init; }

    /// <summary>See <see cref="PlanEvent.Fleet"/>. When null, <see cref="Part"/> stands for it.</summary>
    public string? Fleet { get; init; }

    public Instant? Ended { get; init; }

    public SolveProgress? Progress { get; init; }

    /// <summary>The machine and process that took the job.</summary>
    public string? Worker { get; init; }

    /// <summary>More than 1 when a worker was lost.</summary>
    public int Attempts { get; init; } = 1;
}

public enum JobPhase
{
    Running,
    Done,

    /// <summary>Nothing that matters to the job had changed, so its previous result was kept.</summary>
    Reused,
    Failed,

    /// <summary>The run ended first.</summary>
    Dropped,
}
