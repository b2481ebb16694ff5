using System.Runtime.InteropServices;

namespace Crew.Host;

/// <summary>The first Ctrl-C or SIGTERM asks the command to finish with what it has. A later one ends the process.</summary>
internal sealed class Interrupt : IDisposable
{
    // Launchers such as timeout and dotnet run pass on a signal that the whole process group has already had.
    private const long EchoMilliseconds = 500;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long first;

    public Interrupt() =>
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        var now = Environment.TickCount64;
        Interlocked.CompareExchange(ref first, now, 0);
        signal.Cancel = now - first < EchoMilliseconds;
        _ = source.CancelAsync();
    }
}
