using Crew.Tests;

namespace Crew.Host.Tests;

public class TimetableCommandTests
{
    [Fact]
    public async Task It_prints_the_legs_in_UTC_with_the_changes_applied()
    {
        using var folder = new TempFolder();
        var run = await CrewRun.Of(
            "timetable",
            folder.Write("summer.csv", "flight,from,to,days,departure,arrival\n=1+1,IST,ESB,12,04:00,05:05\nXX2,ESB,IST,1,06:00,07:05"),
            "--stations", Path.Combine(Repository.Sample("anatolia"), "stations.csv"), "--from", "2027-03-01", "--to", "2027-03-01",
            "--change", folder.Write("change.txt", "ASM\nEQT\nXX002/01MAR27\nJ 321 Y"));

        Assert.Equal(new CrewRun(0, """
            flight,from,to,departure_utc,arrival_utc,aircraft
            '=1+1,IST,ESB,2027-03-01T01:00Z,2027-03-01T02:05Z,
            XX2,ESB,IST,2027-03-01T03:00Z,2027-03-01T04:05Z,321

            """, ""), run);
    }

    [Fact]
    public async Task A_scenarios_timetable_brings_its_stations_and_horizon()
    {
        var run = await CrewRun.Of("timetable", Path.Combine(Repository.Sample("anatolia"), "timetable.csv"));
        Assert.Equal(1 + 96 * 14, run.Output.Count('\n'));
        Assert.Contains("F1,IST,ESB,2027-03-01T01:00Z", run.Output);
    }

    [Fact]
    public async Task Bad_input_exits_2_with_its_place_and_prints_no_legs()
    {
        using var folder = new TempFolder();
        var file = folder.Write("march.csv", "flight,from,to,date,departure,arrival\nF1,IST,ESB,04/03/2027,04:00,05:05");

        var run = await CrewRun.Of("timetable", file);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("march.csv, row 2, date: day and month", run.Error);
        Assert.Contains("2027-04-03T04:00Z", (await CrewRun.Of("timetable", file, "--date-order", "mdy")).Output);
    }
}
