using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class PlanExtraFlightsTests : IDisposable
{
    private const string Header = "flight,from,to,date,earliest,latest,block,cost\n";

    private readonly TempFolder folder = new();

    public PlanExtraFlightsTests()
    {
        folder.Write("stations.csv", "code,timezone,base\nHUB,UTC,yes\nAAA,UTC,no\nBBB,UTC,no\nCCC,UTC,no");
        folder.Write("timetable.csv", """
            flight,from,to,date,departure,arrival
            A1,HUB,AAA,2027-03-01,08:00,09:00
            A2,AAA,HUB,2027-03-01,12:00,13:00
            B1,HUB,BBB,2027-03-01,08:30,09:30
            B2,BBB,HUB,2027-03-01,13:00,14:00
            """);
        folder.Write("scenario.yaml", "rules: benchmark");
        folder.Write("extra-flights.csv", $"{Header}X1,AAA,BBB,2027-03-01,10:00,11:30,1:00,\nX2,CCC,BBB,2027-03-01,06:00,07:00,60,500");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_plan_tells_who_swaps_with_whom_and_lists_what_has_no_cover()
    {
        var figures = (await Plan("out")).Json()["extraFlights"]!;

        Assert.Equal((2, 1, 0.0), ((int)figures["total"]!, (int)figures["covered"]!, (double)figures["readinessCost"]!));
        var rows = File.ReadAllLines(folder["out/covers.csv"]);
        Assert.StartsWith("X1,AAA,BBB,2027-03-01T10:00Z,2027-03-01T11:30Z,,covered,1,A,P0001,P0002,60,", rows[1]);
        Assert.Contains("At AAA after A1 of 1 Mar, P0001 flies X1 to BBB and takes over P0002's legs from B2 of 1 Mar.", rows[1]);
        Assert.StartsWith("X2,CCC,BBB,2027-03-01T06:00Z,2027-03-01T07:00Z,,uncovered,,", rows[2]);
    }

    [Fact]
    public async Task A_used_cover_is_rostered_and_passes_the_check()
    {
        folder.Write("crew.csv", "id,base\nC1,HUB\nC2,HUB");
        var change = folder.Write("add.json", """
            { "changes": [{ "action": "add", "flight": "X1", "date": "2027-03-01", "from": "AAA", "to": "BBB",
                            "departure": "10:20", "arrival": "11:20" }] }
            """);
        (await Plan("before")).Json();

        var summary = (await Plan("after", "--previous", folder["before"], "--change", change)).Json();
        var again = (await Plan("again", "--previous", folder["after"], "--change", change)).Json();
        var check = await CrewRun.Of(
            "check", folder.Root, "--change", change, "--pairings", folder["again/pairings.csv"], "--roster", folder["again/roster.csv"]);

        Assert.Equal((2, 0), ((int)summary["pairing"]!["changedPairings"]!, (int)summary["pairing"]!["uncoveredLegs"]!));
        Assert.Equal((1, 0), ((int)summary["extraFlights"]!["scheduled"]!, (int)summary["roster"]!["uncoveredLegs"]!));
        Assert.Equal(0, (int)again["pairing"]!["changedPairings"]!);
        Assert.True(check.Status == 0, check.Output + check.Error);
    }

    [Fact]
    public async Task Given_pairings_are_searched_for_covers_too()
    {
        (await Plan("own")).Json();

        await Plan("given", "--pairings", folder["own/pairings.csv"]);

        Assert.Equal(folder.Read("own/covers.csv"), folder.Read("given/covers.csv"));
    }

    [Fact]
    public async Task Every_bad_row_is_named_at_once()
    {
        folder.Write("extra-flights.csv", Header + """
            X1,AAA,ZZZ,2027-03-01,10:00,11:00,60,
            X2,AAA,AAA,2027-03-01,10:00,11:00,60,
            X3,AAA,BBB,2027-03-01,23:00,01:00,60,
            X4,AAA,BBB,2027-03-01,10:00,11:00+1,60,
            X5,AAA,BBB,2027-03-01,10:00,11:00,0,-1
            X6,AAA,BBB,2027-03-01,23:00,01:00+1,60,
            X6,AAA,BBB,2027-03-01,10:00,,60,
            """);

        var run = await Plan("out");

        Assert.Equal(2, run.Status);
        string[] causes =
            ["unknown station ZZZ", "somewhere else", "closes before", "limit of 24 hours", "block time", "at least 0", "also in row 7"];
        Assert.All(causes, cause => Assert.Contains(cause, run.Error));
    }

    [Fact]
    public async Task An_extra_flight_outside_the_horizon_is_left_out_with_a_warning()
    {
        folder.Write("extra-flights.csv", $"{Header}X1,AAA,BBB,2027-04-01,10:00,11:30,60,");

        var run = await Plan("out");

        Assert.Equal(0, (int)run.Json()["extraFlights"]!["total"]!);
        Assert.Contains("X1 from AAA on 2027-04-01 is left out", run.Error);
    }

    [Fact]
    public async Task Karmarkar_and_simplex_agree_on_an_exported_master_between_its_bound_and_its_cost()
    {
        var run = await CrewRun.Of(
            "plan", Repository.Sample("anatolia-extra"), "--to", "2027-03-01", "--export-master", "--out", folder["out"], "--json");
        var pairing = run.Json()["pairing"]!;

        var (karmarkar, simplex) = (await Solve("karmarkar"), await Solve("simplex"));

        Assert.Equal(1, karmarkar / simplex, 1e-6);
        Assert.InRange(simplex, (double)pairing["bound"]!, (double)pairing["cost"]! + 1e-6);

        async Task<double> Solve(string method) =>
            (double)(await CrewRun.Of("lp", folder["out/master.mps"], "--method", method, "--json")).Json()["lp"]!["objective"]!;
    }

    private Task<CrewRun> Plan(string output, params string[] more) =>
        CrewRun.Of(["plan", folder.Root, "--out", folder[output], "--json", .. more]);
}
