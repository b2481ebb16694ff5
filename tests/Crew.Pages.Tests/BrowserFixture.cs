using Microsoft.Playwright;

[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]
[assembly: AssemblyFixture(typeof(Crew.Pages.Tests.BrowserFixture))]

namespace Crew.Pages.Tests;

/// <summary>One browser and one <c>crew serve</c> for all the tests, which take turns and each use scenarios of their own.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private readonly TempFolder data = new();
    private readonly ServiceProcess server;
    private IPlaywright? playwright;
    private IBrowser? browser;

    public BrowserFixture()
    {
        server = new ServiceProcess(["--data", data.Root], new Dictionary<string, string> { ["Crew__FreezeDeparted"] = "false" });
        Api = new CrewApi(server.Url);
    }

    internal string Url => server.Url;

    internal CrewApi Api { get; }

    public async ValueTask InitializeAsync()
    {
        // Under CI, a missing browser is a failure and not a reason to skip.
        if (Chromium.Program is null && Environment.GetEnvironmentVariable("CI") is null)
            return;
        SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds);
        var starting = server.StartAsync();
        playwright = await Playwright.CreateAsync();
        browser = await Chromium.LaunchAsync(playwright);
        await starting;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
        Api.Dispose();
        await server.DisposeAsync();
        data.Dispose();
    }

    internal async Task<Tab> NewTabAsync()
    {
        Assert.SkipWhen(browser is null, "Chromium is not installed: apt-get install chromium, or set CHROMIUM.");

        // A zone that no test's station is in, so that a time taken from the browser's own clock would show.
        return new Tab(await browser.NewPageAsync(
            new() { TimezoneId = "Pacific/Auckland", ViewportSize = new() { Width = 1400, Height = 900 } }));
    }

    /// <summary>Uploads a scenario, and opens it once it is planned.</summary>
    internal async Task<Tab> OpenAsync(string name, IReadOnlyDictionary<string, string> files)
    {
        var tab = await NewTabAsync();
        await Api.UploadAsync(name, files);
        await tab.Page.GotoAsync($"{Url}/#scenario={name}");
        await tab.PlannedAsync(1);
        return tab;
    }
}
