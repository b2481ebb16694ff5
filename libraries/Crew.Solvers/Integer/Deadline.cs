using System.Diagnostics;

namespace Crew.Solvers.Integer;

/// <summary>When a search must end: after some seconds, or earlier on request.</summary>
public sealed class Deadline(double seconds, CancellationToken stop)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public static Deadline Never { get; } = new(double.PositiveInfinity, CancellationToken.None);

    public CancellationToken Stop => stop;

    public double SecondsLeft => stop.IsCancellationRequested ? 0 : Math.Max(0, seconds - Stopwatch.GetElapsedTime(start).TotalSeconds);

    public bool HasPassed => SecondsLeft == 0;

    /// <summary>A deadline for one step, which may use this share of the time that is left.</summary>
    public Deadline Share(double share) => new(SecondsLeft * share, stop);
}
