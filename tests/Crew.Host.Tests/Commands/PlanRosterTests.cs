using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class PlanRosterTests : IDisposable
{
    private readonly TempFolder folder = new();

    // A round trip each morning for three days, and two people to fly them.
    public PlanRosterTests()
    {
        int[] days = [1, 2, 3];
        folder.Write("scenario.yaml", "rules: benchmark");
        folder.Write("stations.csv", "code,timezone,base\nHUB,+03:00,yes\nOUT,+03:00,no");
        folder.Write("timetable.csv", "flight,from,to,date,departure,arrival\n"
            + string.Concat(days.Select(day => $"F1,HUB,OUT,2027-03-0{day},08:00,09:00\nF2,OUT,HUB,2027-03-0{day},10:00,11:00\n")));
        folder.Write("given.csv", "pairing,base,flight,departure_utc,deadhead\n"
            + string.Concat(days.Select(day => $"P{day},HUB,F1,2027-03-0{day}T05:00Z,no\nP{day},HUB,F2,2027-03-0{day}T07:00Z,no\n")));
        folder.Write("crew.csv", "id,base,seniority\nB,HUB,2\nA,HUB,1");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_plan_has_a_roster_reasons_and_calendars_and_passes_its_own_check()
    {
        folder.Write("bids.csv", "crew,bid,pairing,from\nb,fly,P1,\nA,fly,P1,\nA,off,,2027-03-02\nA,fly,P9,");
        folder.Write("absences.csv", "crew,kind,from\nB,leave,2027-03-03");

        var run = await Plan("out");

        Assert.Equal(0, (int)run.Json()["roster"]!["unassignedPairings"]!);
        Assert.Contains("A bids on pairing P9, but there is no such pairing", run.Error);
        Assert.Equal(["A,P1,pairing", "A,P3,pairing", "B,P2,pairing", "B,,leave"], Rows("out/roster.csv", 3));
        Assert.Contains("B,,leave,2027-03-02T21:00Z,2027-03-03T21:00Z", folder.Read("out/roster.csv"));
        Assert.Contains("B,fly pairing P1,1,no,senior,A,", folder.Read("out/bid-reasons.csv"));
        Assert.Contains("DTSTART:20270302T050000Z\r\nLOCATION:HUB\r\n", folder.Read("out/calendars/B.ics"));
        Assert.Equal(0, (await Check(folder["out/roster.csv"])).Status);
    }

    [Fact]
    public async Task A_new_absence_is_repaired_and_names_whom_to_notify()
    {
        folder.Write("bids.csv", "crew,bid,pairing\nA,fly,P1\nA,fly,P2\nA,fly,P3");
        await Plan("first");
        folder.Write("absences.csv", "crew,kind,from,to\nA,sick,2027-03-01,2027-03-02");

        var run = await Plan("second", "--previous", folder["first"], "--now", "2027-03-01T12:00Z");

        Assert.Equal(2, (int)run.Json()["roster"]!["changedCrew"]!);
        Assert.Equal(["A,P2,", "B,,P2"], Rows("second/notify.csv", 3));
    }

    [Fact]
    public async Task Check_names_the_person_and_the_rule()
    {
        folder.Write("absences.csv", "crew,kind,from,start,end\nA,training,2027-03-01,20:00,02:00");

        var run = await Check(folder.Write("theirs.csv", "crew,pairing\nA,P2\nB,P1"));

        Assert.Equal(1, run.Status);
        Assert.Contains("crew A: rest.min-at-base: ", run.Output);
        Assert.Contains("is 6:00; the minimum is 8:00", run.Output);
        Assert.Contains("unassigned: P3", run.Output);
    }

    [Fact]
    public async Task Check_refuses_a_roster_of_unknown_people_or_pairings()
    {
        var run = await Check(folder.Write("theirs.csv", "crew,pairing\nZ,P2\nB,P7"));

        Assert.Equal(2, run.Status);
        Assert.Contains("row 2, crew: unknown person", run.Error);
        Assert.Contains("row 3, pairing: unknown pairing", run.Error);
    }

    [Theory]
    [InlineData("crew.csv", "id,base\nA,HUB\na,HUB", "row 3, id: duplicate person")]
    [InlineData("crew.csv", "id,base\nA,OUT", "row 2, base: OUT is not a crew base")]
    [InlineData("crew.csv", "id,base,rank\nA,HUB,CP\nB,HUB,", "row 3, rank: is empty")]
    [InlineData("crew.csv", "id,base,hours_7_days,hours_28_days\nA,HUB,30,20", "row 2, hours_28_days: is less than")]
    [InlineData("crew.csv", "id,base,hours\nA,HUB,12000", "row 2, hours: 12000 hours don't fit in 28 days")]
    [InlineData("crew.csv", "id,base", "lists nobody")]
    [InlineData("bids.csv", "crew,bid,pairing\nQ,fly,P1", "row 2, crew: unknown person: \"Q\" is not in crew.csv")]
    [InlineData("bids.csv", "crew,bid,pairing\nA,fli,P1", "did you mean 'fly'?")]
    [InlineData("bids.csv", "crew,bid,pairing\nA,off,", "row 2, bid: a bid for days off needs a date")]
    [InlineData("bids.csv", "crew,bid,destination\nA,avoid,XXX", "row 2, destination: unknown station")]
    [InlineData("absences.csv", "crew,from,to\nA,2027-03-01,2027-03-05\nA,2027-03-05,",
        "row 3, from: overlapping absences: A is already absent then (leave, row 2)")]
    [InlineData("absences.csv", "crew,from,to\nA,2027-03-05,2027-03-01", "row 2, to: the absence ends before it starts")]
    [InlineData("scenario.yaml", "rules: benchmark\nroster:\n  complement: {CP: 1}",
        "row 3, roster.complement.CP: nobody in crew.csv has this rank")]
    public async Task Bad_input_is_refused_with_its_place_and_cause(string file, string text, string message)
    {
        folder.Write(file, text);

        var run = await Plan("out");

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task A_rank_that_looks_misspelt_gets_a_warning()
    {
        folder.Write("crew.csv", "id,base,rank\nX,HUB,CPT\n" + string.Concat(Enumerable.Range(1, 11).Select(i => $"C{i},HUB,CP\n")));

        Assert.Contains("CPT is the rank of only 1", (await Plan("out")).Error);
    }

    [Fact]
    public async Task No_id_escapes_the_calendars_folder_or_becomes_a_formula()
    {
        folder.Write("crew.csv", "id,base\n../../x,HUB\n..\\..\\x,HUB\nCON,HUB\n=1+1,HUB");

        (await Plan("out")).Json();

        Assert.Equal(4, Directory.GetFiles(folder["out/calendars"], "*~*.ics").Length);
        Assert.DoesNotContain("\n=", folder.Read("out/roster-totals.csv"));
        Assert.Equal(0, (await Check(folder["out/roster.csv"])).Status);
    }

    [Fact]
    public async Task A_published_month_is_fully_rostered()
    {
        var data = Repository.ExternalData("gerad-1");
        string[] files =
            ["--pairings", Path.Combine(data, "published", "pairings.csv"), "--crew", Path.Combine(data, "published", "crew.csv")];

        var run = await CrewRun.Of(["plan", data, .. files, "--out", folder["out"], "--json"]);

        Assert.Equal((33, 0), ((int)run.Json()["roster"]!["crew"]!, (int)run.Json()["roster"]!["uncoveredLegs"]!));
    }

    private Task<CrewRun> Plan(string output, params string[] more) =>
        CrewRun.Of(["plan", folder.Root, "--pairings", folder["given.csv"], "--out", folder[output], "--json", .. more]);

    private Task<CrewRun> Check(string roster) => CrewRun.Of("check", folder.Root, "--pairings", folder["given.csv"], "--roster", roster);

    private IEnumerable<string> Rows(string file, int columns) =>
        folder.Read(file).Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(row => string.Join(',', row.Split(',').Take(columns)));
}
