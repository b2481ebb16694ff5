using Crew.Tests;

namespace Crew.Host.Tests;

/// <summary>One aircraft sleeps at OUT, so the first morning has no crew there and the last evening leaves one there.</summary>
public sealed class PositioningTests : IDisposable
{
    private readonly TempFolder folder = new();

    public PositioningTests()
    {
        folder.Write("in/stations.csv", "code,timezone,base\nHUB,UTC,yes\nOUT,UTC,no\n");
        folder.Write("in/scenario.yaml", "rules: faa-117\nrepeats: daily\nfrom: 2100-03-01\nto: 2100-03-03\n");
        folder.Write("in/timetable.csv", """
            flight,from,to,days,departure,arrival
            EARLY,OUT,HUB,1234567,07:00,08:00
            LATE,HUB,OUT,1234567,18:00,19:00
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task By_default_the_legs_at_both_ends_are_impossible_and_the_reason_names_the_setting()
    {
        var pairing = (await PlanAsync("out")).Json()["pairing"]!;

        Assert.Equal((2, 2, 0), ((int)pairing["uncoveredLegs"]!, (int)pairing["impossibleLegs"]!, (int)pairing["assumedDeadheads"]!));
        Assert.All(Lines("out/uncovered.csv").Skip(1), row => Assert.Contains("positioning-days", row));
    }

    [Fact]
    public async Task With_a_day_of_positioning_every_leg_is_flown_and_rostered_and_only_a_check_with_that_day_accepts_it()
    {
        folder.Write("in/crew.csv", "id,base\nA,HUB\nB,HUB\n");
        string[] check = ["check", folder["in"], "--pairings", folder["out/pairings.csv"], "--roster", folder["out/roster.csv"]];

        var summary = (await PlanAsync("out", "--positioning-days", "1")).Json();
        var (allowed, refused) = (await CrewRun.Of([.. check, "--positioning-days", "1"]), await CrewRun.Of(check));

        Assert.Equal((0, 0), ((int)summary["pairing"]!["uncoveredLegs"]!, (int)summary["roster"]!["uncoveredLegs"]!));
        Assert.Equal(["LATE-ASSUMED,2100-02-28T18:00Z,yes", "EARLY-ASSUMED,2100-03-04T07:00Z,yes"], Assumed("out"));
        Assert.Equal(0, allowed.Status);
        Assert.Equal(2, refused.Status);
        Assert.Contains("--positioning-days", refused.Error);
    }

    [Fact]
    public async Task An_assumed_flight_cannot_be_flown()
    {
        var given = folder.Write("given.csv", """
            pairing,base,flight,departure_utc,deadhead
            T1,HUB,LATE-ASSUMED,2100-02-28T18:00Z,no
            T1,HUB,EARLY,2100-03-01T07:00Z,no
            """);

        var check = await CrewRun.Of("check", folder["in"], "--pairings", given, "--positioning-days", "1");

        Assert.Equal(1, check.Status);
        Assert.Contains("LATE-ASSUMED", check.Output);
    }

    [Fact]
    public async Task A_repair_keeps_an_assumed_flight_though_the_leg_that_it_repeats_is_cancelled()
    {
        var cancel = folder.Write("cancel.json", """{"changes": [{"action": "cancel", "flight": "LATE", "date": "2100-03-01"}]}""");
        string[] options = ["--positioning-days", "1", "--change", cancel];
        await PlanAsync("out", "--positioning-days", "1");

        (await PlanAsync("next", [.. options, "--previous", folder["out"]])).Json();
        var check = await CrewRun.Of(["check", folder["in"], "--pairings", folder["next/pairings.csv"], .. options]);

        Assert.Contains("LATE-ASSUMED,2100-02-28T18:00Z,yes", Assumed("next"));
        Assert.Equal(0, check.Status);
    }

    [Fact]
    public async Task When_the_timetable_grows_the_real_flight_takes_the_place_of_the_assumed_one()
    {
        await PlanAsync("out", "--positioning-days", "1");

        var summary = (await PlanAsync("next", "--positioning-days", "1", "--previous", folder["out"], "--to", "2100-03-04")).Json();

        Assert.Equal(0, (int)summary["pairing"]!["uncoveredLegs"]!);
        Assert.Equal(["LATE-ASSUMED,2100-02-28T18:00Z,yes", "EARLY-ASSUMED,2100-03-05T07:00Z,yes"], Assumed("next"));
    }

    private string[] Lines(string file) => File.ReadAllLines(folder[file]);

    private IEnumerable<string> Assumed(string output) => Lines($"{output}/pairings.csv")
        .Where(row => row.Contains("-ASSUMED", StringComparison.Ordinal)).Select(row => string.Join(',', row.Split(',')[2..5]));

    private Task<CrewRun> PlanAsync(string output, params string[] options) =>
        CrewRun.Of(["plan", folder["in"], "--out", folder[output], "--json", .. options]);
}
