using System.Text;
using Crew.Contracts;
using Crew.Tests;

namespace Crew.Benchmarks;

/// <summary>One fleet planned in time windows by two single-threaded pairing workers, and then by one.</summary>
internal static class WorkersBenchmark
{
    public static async Task RunAsync(string[] arguments)
    {
        await using var cluster = new CrewCluster(new Dictionary<string, string> { ["Crew__Threads"] = "1" });
        await cluster.StartAsync();
        var files = ScenarioFiles.FromFolder(arguments[0]).Files
            .ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));
        if (arguments is [_, var windowLegs])
            files["scenario.yaml"] += $"\npairing:\n  window-legs: {windowLegs}\n";

        await using var second = new ServiceProcess(["pairing"], cluster.Settings);
        await second.StartAsync();

        // The first plan pays for compiling every service's code, which matters only if it is short.
        var shared = await PlanAsync("two");
        if (shared < 60)
            shared = await PlanAsync("two-again");
        await second.Process.SignalAsync("TERM");
        Console.WriteLine($"two workers are {await PlanAsync("one") / shared:0.00} times as fast");

        async Task<double> PlanAsync(string name)
        {
            // Asking often would take processor time from the workers, so the stage's own clock is read afterwards.
            await cluster.Api.UploadAsync(name, files);
            while (await cluster.Api.JsonAsync(name) is var status && (int)status["plannedVersion"]! < 1 && status["failure"] is null)
                await Task.Delay(TimeSpan.FromSeconds(2));
            var pairing = (await cluster.Api.JsonAsync($"{name}/plans/latest"))["pairing"]!;
            var seconds = (double)pairing["seconds"]!;
            Console.WriteLine($"{name}: pairing took {seconds:0.0} s, cost {(double)pairing["cost"]!:N0}");
            var jobs = CrewApi.Jobs(await cluster.Api.JsonAsync(name), "pairing").Select(job => (double)job["seconds"]!).ToList();
            Console.WriteLine($"  {jobs.Count} jobs, {jobs.Sum():0.0} s in all: {string.Join(' ', jobs.Select(job => $"{job:0.0}"))}");
            return seconds;
        }
    }
}
