using System.Diagnostics;

namespace Crew.Tests;

/// <summary>Waits for what another process does. Nothing here depends on how long that takes, short of a hang.</summary>
internal static class Wait
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static Task UntilAsync(Func<bool> holds, Func<string> what) => ForAsync(() => Task.FromResult(holds() ? "" : null), what);

    /// <param name="what">Describes what did not happen, when it did not.</param>
    public static async Task<T> ForAsync<T>(Func<Task<T?>> probe, Func<string> what)
        where T : class
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Patience; await timer.WaitForNextTickAsync())
        {
            if (await probe() is { } found)
                return found;
        }
        throw new TimeoutException($"Waited in vain for {what()}");
    }
}
