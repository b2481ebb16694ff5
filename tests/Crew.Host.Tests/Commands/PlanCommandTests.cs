using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class PlanCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public PlanCommandTests() => folder.Write("in", Shuttle.Files());

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_plan_covers_every_leg_at_the_least_cost_and_passes_the_check()
    {
        var summary = (await PlanAsync("out")).Json();
        var check = await CrewRun.Of("check", folder["in"], "--pairings", folder["out/pairings.csv"]);

        // Each type flies four hours a day, which is just the guaranteed pay of one duty.
        Assert.Equal((Shuttle.Legs, 0, 8 * 240.0),
            ((int)summary["legs"]!, (int)summary["pairing"]!["uncoveredLegs"]!, (double)summary["pairing"]!["cost"]!));
        Assert.Equal(0, check.Status);
        Assert.Contains("0 violations, 0 uncovered legs, cost 1,920", check.Output);
    }

    [Fact]
    public async Task The_check_names_the_pairing_and_the_rule_that_it_breaks_while_planning_only_warns()
    {
        var pairings = folder.Write("given.csv", """
            pairing,base,flight,departure_utc,deadhead
            T1,HUB,A1,2100-03-01T07:00Z,no
            T1,HUB,A2,2100-03-01T09:00Z,no
            """);
        var rules = folder.Write("short.yaml", "extends: benchmark\nduty:\n  max-legs: 1\n");

        var check = await CrewRun.Of("check", folder["in"], "--pairings", pairings, "--rules", rules);
        var plan = await PlanAsync("out", "--pairings", pairings, "--rules", rules);

        Assert.Equal(1, check.Status);
        Assert.Contains("T1: duty.max-legs", check.Output);
        Assert.Equal(1, (int)plan.Json()["pairing"]!["pairings"]!);
        Assert.Contains("warning: given pairing T1: duty.max-legs", plan.Error);
    }

    [Fact]
    public async Task A_run_until_the_fleet_stage_leaves_no_pairings_of_an_earlier_run()
    {
        await PlanAsync("out");

        var summary = (await PlanAsync("out", "--until", "fleet")).Json();

        Assert.Null(summary["pairing"]);
        Assert.True(File.Exists(folder["out/rotations.csv"]));
        Assert.False(File.Exists(folder["out/pairings.csv"]));
    }

    [Theory]
    [InlineData("timetable.csv", "C1,HUB,XYZ,1234567,07:00,08:00,320\n", "timetable.csv, row 10, to")]
    [InlineData("scenario.yaml", "pairing:\n  sead: 3\n", "scenario.yaml, row 6")]
    [InlineData("locks.csv", "pairing,flight\nP1,A1\n", "locks.csv, row 2")]
    public async Task Bad_input_exits_2_with_its_place_and_leaves_the_earlier_result(string file, string addition, string place)
    {
        await PlanAsync("out");
        var before = folder.Read("out/plan.json");
        File.AppendAllText(folder[$"in/{file}"], addition);

        var run = await PlanAsync("out");

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.StartsWith($"error: {place}", run.Error);
        Assert.Equal(before, folder.Read("out/plan.json"));
    }

    [Theory]
    [InlineData("--until", "lunch")]
    [InlineData("--threads", "0")]
    [InlineData("--time-limit", "-1")]
    [InlineData("--now", "noon")]
    [InlineData("--previous", "no-such-folder")]
    public async Task A_bad_option_exits_2(string option, string value)
    {
        var run = await PlanAsync("out", option, value);

        Assert.Equal(2, run.Status);
        Assert.Contains(value, run.Error);
    }

    [Fact]
    public async Task A_time_limit_ends_the_search_with_a_legal_plan_for_every_fleet()
    {
        folder.Write("in", Shuttle.Endless("320", "737"));

        var summary = (await PlanAsync("out", "--time-limit", "0")).Json();

        Assert.True((bool)summary["pairing"]!["stopped"]!);
        Assert.Equal(0, (await CrewRun.Of("check", folder["in"], "--pairings", folder["out/pairings.csv"])).Status);
    }

    [Fact]
    public async Task A_repair_changes_only_the_pairing_that_lost_legs_and_warns_when_its_change_is_forgotten()
    {
        await PlanAsync("first");
        var change = folder.Write("change.json", Shuttle.Data(Shuttle.Cancel("A3"), Shuttle.Cancel("A4")));

        var repair = await PlanAsync("second", "--previous", folder["first"], "--change", change, "--now", "2100-03-02T08:30Z");
        var forgetful = await PlanAsync("third", "--previous", folder["second"]);

        Assert.Equal(1, (int)repair.Json()["pairing"]!["changedPairings"]!);
        Assert.Matches("pairing 737 +reused", repair.Error);
        var changed = folder.Read("second/changes.csv").Split('\n')[1].Split(',')[0];
        Assert.Equal(Rows("first").Where(row => row[0] != changed), Rows("second").Where(row => row[0] != changed));
        Assert.Contains("warning: change.json: the previous plan had this change", forgetful.Error);
    }

    [Fact]
    public async Task A_lock_is_kept_though_it_costs_more_and_an_impossible_one_is_reported()
    {
        folder.Write("in/locks.csv", """
            pairing,base,flight,departure_utc,deadhead
            MINE,HUB,A1,2100-03-01T07:00Z,no
            MINE,HUB,A2,2100-03-01T09:00Z,no
            GONE,HUB,Z9,2100-03-01T07:00Z,no
            STRANDED,HUB,B1,2100-03-01T07:00Z,no
            """);

        var run = await PlanAsync("out");

        Assert.Equal(["A1", "A2"], Rows("out").Where(row => row[0] == "MINE").Select(row => row[2]));
        Assert.Equal((9 * 240.0, 2), ((double)run.Json()["pairing"]!["cost"]!, (int)run.Json()["pairing"]!["impossibleLocks"]!));
        Assert.Contains("the lock on pairing GONE is impossible: Z9", run.Error);
    }

    [Fact]
    public async Task Naming_an_aircraft_for_one_trip_of_a_timetable_without_types_leaves_the_other_days_alone()
    {
        folder.Write("in/timetable.csv", Shuttle.Files()["timetable.csv"].Replace(",320", ",").Replace(",737", ","));
        var change = folder.Write("change.json", """
            { "changes": [{ "action": "equipment", "flight": "A1", "date": "2100-03-04", "aircraft": "321" },
                          { "action": "equipment", "flight": "A2", "date": "2100-03-04", "aircraft": "321" }] }
            """);
        await PlanAsync("before");

        var run = await PlanAsync("after", "--previous", folder["before"], "--change", change, "--now", "2100-03-03T23:00Z");

        Assert.Equal(0, (int)run.Json()["pairing"]!["uncoveredLegs"]!);
        Assert.Equal(["A1", "A2"], Rows("after").Where(row => row[8] == "321").Select(row => row[2]));
        Assert.Equal(Flown("before"), Flown("after"));

        IEnumerable<string[]> Flown(string output) => Rows(output).Where(row => !row[3].StartsWith("2100-03-04", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_plan_of_a_later_format_is_refused()
    {
        folder.Write("old/plan.json", """{ "formatVersion": 99 }""");

        Assert.Contains("has format 99", (await PlanAsync("out", "--previous", folder["old"])).Error);
    }

    private IEnumerable<string[]> Rows(string output) => File.ReadAllLines(folder[$"{output}/pairings.csv"]).Select(row => row.Split(','));

    private Task<CrewRun> PlanAsync(string output, params string[] options) =>
        CrewRun.Of(["plan", folder["in"], "--out", folder[output], "--json", .. options]);
}
