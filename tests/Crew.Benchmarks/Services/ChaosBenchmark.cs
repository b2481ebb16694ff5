using System.Diagnostics;
using Crew.Tests;

namespace Crew.Benchmarks;

/// <summary>The long form of the crash test: round after round of 200 changes, with every fault twice, in a new order each time.</summary>
internal static class ChaosBenchmark
{
    private const int Changes = 200;

    public static async Task RunAsync(string[] arguments)
    {
        await using var system = new ServedSystem(arguments);
        await system.StartAsync();
        for (var round = 1; round <= int.Parse(arguments[0]); round++)
        {
            Func<Task>[] faults = [.. system.Faults, .. system.Faults];
            new Random(round).Shuffle(faults);
            var clock = Stopwatch.StartNew();
            var wrong = await Chaos.RunAsync(system.Api, system.Upstream, Changes, faults);
            Console.WriteLine(
                $"round {round}: {Changes} changes, {faults.Length} faults, {wrong.Count} wrong, {clock.Elapsed.TotalSeconds:0} s");
            if (wrong.Count > 0)
                throw new InvalidOperationException(string.Join('\n', wrong));
        }
    }
}
