using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Crew.Tests;

/// <summary>A process that a test started, with all that it wrote.</summary>
internal sealed class ChildProcess : IAsyncDisposable
{
    private static int lastPort = Random.Shared.Next(20_000, 30_000);

    private readonly ConcurrentQueue<string> lines = new();
    private readonly Process process;

    public ChildProcess(string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };

        // A developer's own settings must not point a test at a real system.
        string[] foreign = ["Crew__", "ConnectionStrings__", "OTEL_", "DAPR_", "RABBITMQ_"];
        bool IsForeign(string name) => foreign.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        foreach (var name in start.Environment.Keys.Where(IsForeign).ToList())
            start.Environment.Remove(name);
        start.Environment["MASSTRANSIT_USAGE_TELEMETRY"] = "false";
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>The program beside the tests, or the one that CREW names.</summary>
    public static string Crew { get; } = Environment.GetEnvironmentVariable("CREW") ?? Path.Combine(AppContext.BaseDirectory, "crew");

    public int Id => process.Id;

    public string Log => string.Join('\n', lines);

    /// <summary>A loopback port below the range of outgoing connections, so that it is still free after a restart.</summary>
    public static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref lastPort);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException)
            {
                // Taken; the next one may not be.
            }
        }
    }

    /// <summary>Runs a program that must succeed, and gives what it wrote.</summary>
    public static async Task<string> RunAsync(
        string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        await using var child = new ChildProcess(program, arguments, environment);
        return await child.ExitAsync() == 0 ? child.Log : throw new InvalidOperationException($"{program} failed:\n{child.Log}");
    }

    public Task WaitForLineAsync(string text) => Wait.UntilAsync(
        () => Log.Contains(text, StringComparison.Ordinal)
            || (process.HasExited ? throw new InvalidOperationException($"It ended:\n{Log}") : false),
        () => $"'{text}' in\n{Log}");

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Wait.Patience);
        return process.ExitCode;
    }

    /// <summary>Sends a signal, such as TERM, and gives the exit status.</summary>
    public async Task<int> SignalAsync(string signal)
    {
        await RunAsync("/bin/sh", ["-c", $"kill -{signal} {Id}"]);
        return await ExitAsync();
    }

    /// <summary>The same as kill -9.</summary>
    public async ValueTask DisposeAsync()
    {
        process.Kill(entireProcessTree: true);
        await ExitAsync();
    }
}
