using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace Crew.Pages.Tests;

public sealed class ReportTests(BrowserFixture browser) : IDisposable
{
    private const string Script = "</script><script>alert(1)</script>", Formula = "=cmd()";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Every_view_opens_from_disk_with_no_request_and_a_persons_name_stays_text()
    {
        await using var tab = await browser.NewTabAsync();
        folder.Write("in", new Dictionary<string, string>(Shuttle.Files())
        {
            ["crew.csv"] = $"id,base,name\nC1,HUB,{Script}\nC2,HUB,{Formula}\n../x,HUB,<img src=x onerror=alert(2)>\nC4,HUB,\n",
            ["bids.csv"] = "crew,bid,flight\nC1,fly,A1\n",
        });
        await CrewAsync("plan", folder["in"], "--out", folder["deep/out"]);
        await OpenAsync(tab, "deep/out");

        string[] views = ["Overview", "Flights", "Layovers", "Fleet", "Rotations", "Pairings", "Rosters", "Reserves"];
        await Expect(tab.Views).ToContainTextAsync(views);
        var cost = (double)JsonNode.Parse(folder.Read("deep/out/summary.json"))!["pairing"]!["cost"]!;
        Assert.Equal(cost, (await tab.Card("Bases").Locator("td:last-child").AllInnerTextsAsync()).Sum(double.Parse), tolerance: 1);
        foreach (var view in views)
            await tab.ShowAsync(view);
        await tab.ShowAsync("Rosters");
        await tab.Chart.ClickAsync(new() { Position = new() { X = 40, Y = 60 } });

        await Expect(tab.Details.Locator("h2")).ToHaveTextAsync(Script);
        await Expect(tab.Details.Locator(".bids")).ToContainTextAsync("Fly A1granted");
        Assert.Single(tab.Requests, url => !url.StartsWith("data:", StringComparison.Ordinal));
        Assert.Contains($",'{Formula},", folder.Read("deep/out/roster-totals.csv"));
        Assert.Equal(4, Directory.GetFiles(folder["deep/out/calendars"], "*.ics").Length);
        Assert.Equal(4, Directory.GetFiles(folder.Root, "*.ics", SearchOption.AllDirectories).Length);
        Assert.Equal([folder["deep/out"]], Directory.GetFileSystemEntries(folder["deep"]));
    }

    [Fact]
    public async Task The_keyboard_finds_and_opens_a_pairing_whose_times_follow_each_stations_clock()
    {
        await using var tab = await browser.NewTabAsync();

        // Lisbon goes from UTC to UTC+1 on 28 March 2027, and Madrid is always an hour ahead of it.
        folder.Write("in", new Dictionary<string, string>
        {
            ["stations.csv"] = "code,timezone,base\nLIS,Europe/Lisbon,yes\nMAD,Europe/Madrid,no\n",
            ["scenario.yaml"] = "rules: easa-ftl\n",
            ["timetable.csv"] = """
                flight,from,to,date,departure,arrival
                W1,LIS,MAD,2027-03-26,08:00,10:15
                W2,MAD,LIS,2027-03-26,11:15,11:30
                S1,LIS,MAD,2027-03-30,08:00,10:15
                S2,MAD,LIS,2027-03-30,11:15,11:30
                """,
        });
        await CrewAsync("plan", folder["in"], "--out", folder["out"]);
        await OpenAsync(tab, "out");
        await tab.ShowAsync("Pairings");
        await Expect(tab.Main).ToContainTextAsync("2 pairings");

        await tab.PressAsync("/", "s", "1");
        await Expect(tab.Main).ToContainTextAsync("1 pairing");
        await tab.PressAsync("Tab", "Tab", "Tab", "Tab", "+", "ArrowDown", "Enter");

        await Expect(tab.Details.Locator("tr")).ToHaveTextAsync(["S1LIS → MAD08:00 – 10:151:15", "S2MAD → LIS11:15 – 11:301:15"]);
        await Expect(tab.Details.Locator("li", new() { HasText = "duty.max-fdp" })).ToContainTextAsync("to spare");
        await tab.ClickAsync("UTC");
        await Expect(tab.Details.Locator("tr")).ToContainTextAsync(["07:00Z – 08:15Z", "09:15Z – 10:30Z"]);
        await tab.PressAsync("Escape");
        await Expect(tab.Details).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_repairs_report_says_what_changed()
    {
        await using var tab = await browser.NewTabAsync();
        folder.Write("in", Shuttle.Files());
        var change = folder.Write("change.json", Shuttle.Data(Shuttle.Cancel("A3"), Shuttle.Cancel("A4")));
        await CrewAsync("plan", folder["in"], "--out", folder["first"]);
        await CrewAsync("plan", folder["in"], "--previous", folder["first"], "--change", change, "--out", folder["out"]);

        await OpenAsync(tab, "out");
        await tab.ShowAsync("Changes");

        await Expect(tab.Card("Flights").Locator("tbody tr")).ToContainTextAsync(["A3cancelled", "A4cancelled"]);
        await Expect(tab.Card("Pairings")).ToContainTextAsync("A3, A4");
    }

    [Fact]
    public async Task An_open_chart_turns_dark_with_the_system()
    {
        await using var tab = await browser.NewTabAsync();
        folder.Write("in", Shuttle.Files());
        await CrewAsync("plan", folder["in"], "--out", folder["out"]);
        await OpenAsync(tab, "out");
        await tab.ShowAsync("Pairings");
        await CornerAsync("> 200");

        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });

        Assert.InRange(await CornerAsync("< 50"), 1, 50);

        // Waits for the red in the chart's first pixel, which is 0 until it is drawn.
        async Task<int> CornerAsync(string condition) => await (await tab.Page.WaitForFunctionAsync($$"""
            () => {
              const [red] = document.querySelector(".gantt canvas").getContext("2d").getImageData(0, 0, 1, 1).data;
              return red {{condition}} && red;
            }
            """)).JsonValueAsync<int>();
    }

    [Fact]
    public async Task An_extra_flight_shows_its_cover_and_one_without_is_flagged()
    {
        await using var tab = await browser.NewTabAsync();
        folder.Write("in", new Dictionary<string, string>(Shuttle.Files())
        {
            ["extra-flights.csv"] = """
                flight,from,to,date,earliest,latest,block,aircraft
                X1,HUB,CCC,2100-03-02,15:00,15:30,30,320
                X2,CCC,DDD,2100-03-02,15:00,15:30,30,320
                """,
        });
        await CrewAsync("plan", folder["in"], "--out", folder["out"]);

        await OpenAsync(tab, "out");
        await tab.ShowAsync("Extra flights");

        await Expect(tab.Card("X1").Locator("tbody tr").First).ToContainTextAsync("flies X1");
        await Expect(tab.Card("X2").Locator(".empty")).Not.ToBeEmptyAsync();
        await Expect(tab.Views.Filter(new() { HasText = "Extra flights" }).Locator(".count")).ToHaveTextAsync("1");
    }

    [Theory]
    [InlineData("fleet", "island-hopper", "Fleet", "svg circle")]
    [InlineData("layovers", "pia-dacca", "Layovers", "td.chosen")]
    public async Task A_study_of_one_stage_has_a_report_of_its_cycle(string command, string sample, string view, string drawn)
    {
        await using var tab = await browser.NewTabAsync();
        await CrewAsync(command, Repository.Sample(sample), "--out", folder["out"]);

        await OpenAsync(tab, "out");
        await tab.ShowAsync("Flights");
        await tab.ShowAsync(view);

        await Expect(tab.Main.Locator(drawn).First).ToBeVisibleAsync();
    }

    private static Task<string> CrewAsync(params string[] arguments) => ChildProcess.RunAsync(ChildProcess.Crew, arguments);

    private async Task OpenAsync(Tab tab, string output)
    {
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Page.GotoAsync(new Uri(folder[$"{output}/report.html"]).AbsoluteUri);
    }
}
