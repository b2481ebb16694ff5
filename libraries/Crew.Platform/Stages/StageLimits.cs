namespace Crew.Platform;

/// <summary>What this process allows each stage. These are not part of a run, which may outlive the process.</summary>
public sealed record StageLimits
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Ends every search, now and later, with its best result.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>The time left for all remaining stages together; gives null without such a limit.</summary>
    public Func<TimeSpan?> Remaining { get; init; } = () => null;

    /// <summary>The longest search of any one job.</summary>
    public TimeSpan PerJob { get; init; } = Timeout.InfiniteTimeSpan;
}
