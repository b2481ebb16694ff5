using System.Diagnostics;
using System.Text;
using Crew.Contracts;
using Crew.Tests;

namespace Crew.Benchmarks;

/// <summary>One fleet planned in time windows by one single-threaded pairing worker, and then by two.</summary>
internal static class WorkersBenchmark
{
    public static async Task RunAsync(string folder, int windowLegs)
    {
        await using var cluster = new CrewCluster(new Dictionary<string, string> { ["Crew__Threads"] = "1" });
        await cluster.StartAsync();
        var files = ScenarioFiles.FromFolder(folder).Files.ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));
        files["scenario.yaml"] += $"\npairing:\n  window-legs: {windowLegs}\n";

        var alone = await PlanAsync("one");
        await using var second = new ServiceProcess(["pairing"], cluster.Settings);
        await second.StartAsync();
        Console.WriteLine($"two workers are {alone / await PlanAsync("two"):0.00} times as fast");

        async Task<double> PlanAsync(string name)
        {
            var clock = Stopwatch.StartNew();
            var status = await cluster.Api.PlannedAsync(name, await cluster.Api.UploadAsync(name, files));
            var (seconds, pairing) = (clock.Elapsed.TotalSeconds, (await cluster.Api.JsonAsync($"{name}/plans/latest"))["pairing"]!);
            Console.WriteLine($"{name}: {seconds:0.0} s from upload to plan, {pairing["seconds"]} s of it pairing, "
                + $"{CrewApi.Jobs(status, "pairing").Count()} pairing jobs, cost {(double)pairing["cost"]!:N0}");
            return seconds;
        }
    }
}
