using System.Diagnostics;
using Crew.Platform;

namespace Crew.Host;

/// <summary>A command's <c>--time-limit</c>, which counts from the moment the command starts.</summary>
internal sealed class TimeLimit : IDisposable
{
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource source;
    private readonly TimeSpan? search;

    public TimeLimit(double? seconds, CancellationToken interrupt)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        if (seconds is not { } limit)
            return;

        // Starting up, auditing and writing the result have to fit inside the limit too.
        search = TimeSpan.FromSeconds(limit - Math.Min(limit / 5, 1));
        source.CancelAfter(search.Value);
    }

    /// <summary>Fires when searching must end, at the limit or on Ctrl-C.</summary>
    public CancellationToken Stop => source.Token;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    /// <summary>The time left for searching. Null without a limit.</summary>
    public TimeSpan? Remaining => search - Elapsed;

    public StageLimits ForStages(int? threads = null) =>
        new() { Threads = threads ?? Environment.ProcessorCount, Stop = Stop, Remaining = () => Remaining };

    public void Dispose() => source.Dispose();
}
