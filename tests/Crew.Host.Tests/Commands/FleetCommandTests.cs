using Crew.Tests;

namespace Crew.Host.Tests;

public class FleetCommandTests
{
    private const string Stations = "code,timezone\nAAA,Europe/Paris\nBBB,UTC\n";

    private static readonly string Anatolia = Repository.Sample("anatolia");

    /// <summary>The figures were computed independently with HiGHS.</summary>
    [Theory]
    [InlineData(30, 0, 15, 0)]
    [InlineData(30, 15, 13, 45)]
    [InlineData(30, 30, 11, 410)]
    [InlineData(45, 0, 15, 0)]
    [InlineData(45, 15, 14, 20)]
    [InlineData(45, 30, 12, 475)]
    public async Task Anatolia_takes_its_known_fleet_sizes(int turn, int retime, int aircraft, int minutes)
    {
        var fleet = (await CrewRun.Of("fleet", Anatolia, "--turn", $"{turn}", "--retime", $"{retime}", "--json")).Json()["fleet"]!;

        Assert.Equal((aircraft, minutes, aircraft), ((int)fleet["aircraft"]!, (int)fleet["retimedMinutes"]!, (int)fleet["bound"]!));
    }

    [Theory]
    [InlineData("anatolia-42", 30, 7)]
    [InlineData("hawaiian-2008-03", 20, 10 + 17)]
    [InlineData("jetblue-2008-03", 20, 148)]
    public async Task Real_timetables_take_their_known_fleet_sizes(string name, int turn, int aircraft)
    {
        var run = await CrewRun.Of("fleet", Repository.ExternalData(name), "--turn", $"{turn}", "--json");

        Assert.Equal(aircraft, (int)run.Json()["fleet"]!["aircraft"]!);
    }

    [Fact]
    public async Task A_proposal_for_a_cycle_fed_back_as_a_change_gives_the_promised_saving()
    {
        using var folder = new TempFolder();
        await CrewRun.Of("fleet", Anatolia, "--turn", "30", "--retime", "30", "--out", folder.Root);
        var accepted = await CrewRun.Of("fleet", Anatolia, "--turn", "30", "--change", folder["retiming.json"], "--json");

        Assert.Contains("saves 4 aircraft", folder.Read("retiming.json"));
        Assert.Equal(11, (int)accepted.Json()["fleet"]!["aircraft"]!);
    }

    [Theory]
    [InlineData("date", "2027-03-01", "2027-03-02", "")]
    [InlineData("days", "1", "2", "")]
    [InlineData("days", "1234567", "1234567", "repeats: daily")]
    public async Task A_proposal_may_move_a_leg_over_midnight(string column, string first, string second, string settings)
    {
        using var folder = new TempFolder();
        folder.Write("stations.csv", Stations);
        folder.Write("scenario.yaml", $"rules: benchmark\n{settings}");
        folder.Write("timetable.csv", $"flight,from,to,{column},departure,arrival,earliest,latest\n"
            + $"F1,AAA,BBB,{second},00:05,00:05,,\nF2,BBB,AAA,{first},23:55,01:55,23:55,00:30+1\n");

        var proposed = await CrewRun.Of("plan", folder.Root, "--until", "fleet", "--out", folder["out"], "--json");
        var accepted = await CrewRun.Of("fleet", folder.Root, "--retime", "0", "--change", folder["out/retiming.json"], "--json");

        Assert.Equal((2, 1), ((int)proposed.Json()["fleet"]!["aircraft"]!, (int)proposed.Json()["fleet"]!["proposal"]!["aircraft"]!));
        Assert.Contains("00:25", folder.Read("out/retiming.json"));
        Assert.Equal(1, (int)accepted.Json()["fleet"]!["aircraft"]!);
    }

    [Fact]
    public async Task The_sample_with_two_types_keeps_its_frequencies_and_its_profit_when_the_proposal_is_accepted()
    {
        using var folder = new TempFolder();
        var sample = Repository.Sample("island-hopper");
        var proposed = (await CrewRun.Of("fleet", sample, "--out", folder.Root, "--json")).Json()["fleet"]!;
        var accepted = (await CrewRun.Of("fleet", sample, "--retime", "0", "--change", folder["retiming.json"], "--json")).Json()["fleet"]!;

        Assert.Single(folder.Read("rotations.csv").Split('\n'), row => row.Contains(",LPA,VDE,"));
        Assert.Equal((double)proposed["profit"]!, (double)accepted["profit"]!);
        Assert.True((double)proposed["profit"]! > (double)proposed["atPublishedTimes"]!["profit"]!);
    }

    [Fact]
    public async Task Too_few_aircraft_end_with_status_3_unless_retiming_helps()
    {
        var refused = await CrewRun.Of("fleet", Anatolia, "--turn", "30", "--aircraft", "13");
        var retimed = await CrewRun.Of("fleet", Anatolia, "--turn", "30", "--aircraft", "13", "--retime", "15");

        Assert.Equal((3, 0), (refused.Status, retimed.Status));
        Assert.Contains("2 aircraft short: 15 needed, 13 available", refused.Error);
    }

    [Fact]
    public async Task Every_error_in_the_fleet_tables_is_listed_with_its_place()
    {
        using var folder = new TempFolder();
        folder.Write("stations.csv", Stations);
        folder.Write("timetable.csv",
            "flight,from,to,days,departure,arrival,aircraft\nF1,AAA,BBB,1,08:00,09:00,321\nF1,BBB,AAA,1,10:00,13:00,321\n");
        folder.Write("fleet.csv", "type,count\n320,-1\n320,2\n");
        folder.Write("preferences.csv", "flight,departure,value\nF1,08:30,5\n");
        folder.Write("frequencies.csv", "from,to,exactly,at_most\nAAA,CCC,1,\nAAA,,1,2\n");

        var run = await CrewRun.Of("fleet", folder.Root);

        Assert.Equal(2, run.Status);
        string[] places =
        [
            "fleet.csv, row 2, count", "fleet.csv, row 3, type: duplicate", "has no row for 321", "preferences.csv, row 2, from",
            "frequencies.csv, row 2, to", "frequencies.csv, row 3, exactly",
        ];
        Assert.All(places, place => Assert.Contains(place, run.Error));
    }

    [Fact]
    public async Task An_empty_cost_beside_filled_ones_gets_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("stations.csv", Stations);
        folder.Write("timetable.csv", "flight,from,to,days,departure,arrival\nF1,AAA,BBB,1,08:00,09:00\nF2,BBB,AAA,1,10:00,13:00\n");
        folder.Write("fleet.csv", "type,cost_per_block_hour,cost_per_day\n320,900,\n321,,\n");

        var run = await CrewRun.Of("fleet", folder.Root);

        Assert.Equal(0, run.Status);
        Assert.Contains("fleet.csv, row 3, cost_per_block_hour: is empty", run.Error);
        Assert.DoesNotContain("cost_per_day", run.Error);
    }
}
