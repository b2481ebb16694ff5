using Crew.Tests;

namespace Crew.Host.Tests;

public class ProficiencyCommandTests
{
    [Fact]
    public async Task The_sample_is_scheduled_and_written_by_pilot_and_by_day()
    {
        using var folder = new TempFolder();

        var summary =
            (await CrewRun.Of("proficiency", Repository.Sample("proficiency"), "--json", "--out", folder.Root)).Json()["proficiency"]!;

        Assert.Equal([128, 126, 0, 1010], new[] { "required", "scheduled", "soloPeriods", "utility" }.Select(name => (int)summary[name]!));
        Assert.Equal(1 + 126, File.ReadAllLines(folder["by-pilot.csv"]).Length);
        Assert.Equal(1 + 92, File.ReadAllLines(folder["by-day.csv"]).Length);
    }

    [Fact]
    public async Task A_folder_without_the_tables_is_refused()
    {
        using var folder = new TempFolder();

        var run = await CrewRun.Of("proficiency", folder.Root, "--method", "heuristic");

        Assert.Equal(2, run.Status);
        Assert.Contains("pilots.csv: is missing", run.Error);
    }
}
