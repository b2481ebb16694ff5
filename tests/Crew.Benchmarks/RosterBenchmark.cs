namespace Crew.Benchmarks;

internal static class RosterBenchmark
{
    /// <summary>The whole command on folders that have published/pairings.csv and published/crew.csv.</summary>
    public static void Run(string[] folders)
    {
        foreach (var folder in folders)
        {
            string Published(string file) => Path.Combine(folder, "published", file);
            var run = CrewCommand.Run("plan", folder, "--pairings", Published("pairings.csv"), "--crew", Published("crew.csv"));
            var roster = run.Summary["roster"]!;
            Console.WriteLine($"{new DirectoryInfo(folder).Name}: {roster["crew"]} people, {roster["uncoveredLegs"]} legs without a crew, "
                + $"{run.Seconds:0.0} s of which {roster["seconds"]} s rostering, {run.PeakMegabytes} MB");
        }
    }
}
