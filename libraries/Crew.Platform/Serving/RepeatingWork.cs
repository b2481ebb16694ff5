using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Crew.Platform;

/// <summary>Background work that is done again and again, and outlives every failure.</summary>
public abstract partial class RepeatingWork(ILogger log) : BackgroundService
{
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(1);

    private TaskCompletionSource woken = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Brings the next step forward to now.</summary>
    public void Wake() => Volatile.Read(ref woken).TrySetResult();

    /// <returns>How long to wait before the next step, unless woken.</returns>
    protected abstract Task<TimeSpan> StepAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? lastFailure = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                // A call that comes during the step must bring on another.
                var call = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                Interlocked.Exchange(ref woken, call);
                var pause = await StepAsync(stoppingToken);
                lastFailure = null;
                await Task.WhenAny(call.Task, Task.Delay(pause, stoppingToken));
            }
            catch (Exception exception)
            {
                if (exception.Message != lastFailure && !stoppingToken.IsCancellationRequested)
                    LogFailure(log, exception is UnavailableException ? null : exception, exception.Message);
                lastFailure = exception.Message;
                await Task.Delay(AfterFailure, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Will try again: {Reason}")]
    private static partial void LogFailure(ILogger log, Exception? exception, string reason);
}
