using Crew.Tests;

namespace Crew.Host.Tests;

/// <summary>The figures are the optima of Malik's cases, computed independently with SciPy and HiGHS.</summary>
public class LayoversCommandTests
{
    private static readonly string Dacca = Repository.Sample("pia-dacca");

    [Theory]
    [InlineData("pia-western", "KHI", "restMinutes", 88_310)]
    [InlineData("pia-western", "khi, lhr", "restMinutes", 60_370)]
    [InlineData("pia-dacca", "KHI,DAC", "groundMinutes", 9_490)]
    [InlineData("pia-dacca", "KHI", "groundMinutes", 15_890)]
    public async Task The_published_cases_give_their_optima(string sample, string bases, string figure, int minutes)
    {
        var run = await CrewRun.Of("layovers", Repository.Sample(sample), "--bases", bases, "--json");

        Assert.Equal(minutes, (int)run.Json()["layovers"]![figure]!);
    }

    [Fact]
    public async Task The_retiming_in_the_thesis_gives_its_optimum()
    {
        using var folder = new TempFolder();
        var change = folder.Write("change.json", """
            { "changes": [
              { "action": "retime", "flight": "PK724", "days": "12357", "departure": "06:05" },
              { "action": "retime", "flight": "PK706", "days": "4", "departure": "08:05" },
              { "action": "retime", "flight": "PK712", "days": "6", "departure": "08:05" } ] }
            """);

        Assert.Equal(5_985, (int)(await CrewRun.Of("layovers", Dacca, "--change", change, "--json")).Json()["layovers"]!["groundMinutes"]!);
    }

    [Fact]
    public async Task A_proposal_fed_back_as_a_change_gives_the_promised_saving()
    {
        using var folder = new TempFolder();
        var proposed = (await CrewRun.Of("layovers", Dacca, "--retime", "30", "--out", folder["out"], "--json")).Json()["layovers"]!;
        var accepted = await CrewRun.Of(
            "plan", Dacca, "--until", "network", "--change", folder["out/layover-retiming.json"], "--out", folder["plan"], "--json");

        Assert.Equal((5_085, 9_490), ((int)proposed["groundMinutes"]!, (int)proposed["atPublishedTimes"]!["groundMinutes"]!));
        Assert.Equal(15_890 - 9_490, (int)proposed["bases"]![1]!["savedMinutes"]!);
        Assert.Equal(5_085, (int)accepted.Json()["layovers"]!["groundMinutes"]!);
        Assert.Equal(5_085, folder.Read("plan/layovers.csv").Split('\n')[1..^1].Sum(row => int.Parse(row.Split(',')[7])));
    }

    [Fact]
    public async Task A_proposal_that_needs_another_aircraft_comes_with_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("stations.csv", "code,timezone,base\nAAA,UTC,yes\nBBB,UTC,no\n");
        folder.Write(
            "timetable.csv", "flight,from,to,days,departure,arrival\nF1,AAA,BBB,1234567,08:00,09:00\nF2,BBB,AAA,1234567,10:00,11:00\n");
        folder.Write("scenario.yaml", "repeats: daily\nrules: benchmark\nfleet: { turn: 50 }\n");

        var run = await CrewRun.Of("layovers", folder.Root, "--retime", "15", "--json");

        Assert.Equal(30, (int)run.Json()["layovers"]!["groundMinutes"]!);
        Assert.Contains("needs 2 aircraft instead of 1", run.Error);
    }

    [Fact]
    public async Task An_unknown_base_is_bad_input()
    {
        var run = await CrewRun.Of("layovers", Dacca, "--bases", "KHI,XYZ");

        Assert.Equal(2, run.Status);
        Assert.Contains("--bases: unknown station \"XYZ\"", run.Error);
    }
}
