using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Crew.Benchmarks;

/// <summary>One run of the real program in a process of its own, start-up and output included.</summary>
internal sealed record CrewCommand(JsonNode Summary, double Seconds, long PeakMegabytes)
{
    public static string Program { get; } = Environment.GetEnvironmentVariable("CREW") ?? Path.Combine(AppContext.BaseDirectory, "crew");

    public static CrewCommand Run(params string[] arguments)
    {
        var output = Directory.CreateTempSubdirectory("crew-benchmark");
        try
        {
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(new ProcessStartInfo(Program, [.. arguments, "--json", "--out", output.FullName])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            var (summary, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            var peak = 0L;
            while (!process.WaitForExit(20))
                peak = Math.Max(peak, PeakMemory(process));
            return process.ExitCode == 0
                ? new CrewCommand(JsonNode.Parse(summary.Result)!, clock.Elapsed.TotalSeconds, peak >> 20)
                : throw new InvalidOperationException($"crew exited with {process.ExitCode}: {errors.Result}");
        }
        finally
        {
            output.Delete(recursive: true);
        }
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
