using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Crew.Platform;

/// <summary>Background work that is done again and again, and outlives every failure.</summary>
public abstract partial class RepeatingWork(ILogger log) : BackgroundService
{
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> calls = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    /// <summary>Brings the next step forward to now.</summary>
    public void Wake() => calls.Writer.TryWrite(true);

    /// <returns>How long to wait before the next step, unless woken.</returns>
    protected abstract Task<TimeSpan> StepAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? lastFailure = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                var pause = await StepAsync(stoppingToken);
                lastFailure = null;
                await PauseAsync(pause, stoppingToken);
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

    private async Task PauseAsync(TimeSpan pause, CancellationToken stopping)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        timeout.CancelAfter(pause);
        Task call = calls.Reader.ReadAsync(timeout.Token).AsTask();
        await call.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
