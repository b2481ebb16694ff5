using Microsoft.Playwright;

namespace Crew.Pages.Tests;

public sealed class AccessTests(BrowserFixture browser)
{
    [Fact]
    public async Task The_pages_show_nothing_without_the_key_and_change_nothing_with_the_read_only_one()
    {
        await using var tab = await browser.NewTabAsync();
        using var data = new TempFolder();
        await using var server = new ServiceProcess(
            ["--data", data.Root], new Dictionary<string, string> { ["Crew__ApiKey"] = "full-key", ["Crew__ReadOnlyApiKey"] = "view-key" });
        await server.StartAsync();
        using var api = new CrewApi(server.Url);
        api.Http.DefaultRequestHeaders.Authorization = new("Bearer", "full-key");
        await api.UploadAsync("guarded", Shuttle.Files());

        await tab.Page.GotoAsync(server.Url);
        await tab.SubmitAsync("Sign in", ("key", "a-guess"));
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not accepted");
        await Expect(tab.Page.Locator("body")).Not.ToContainTextAsync("guarded");
        Assert.Equal(401, (await tab.Page.APIRequest.GetAsync($"{server.Url}/api/pages/scenarios/guarded/plans/latest")).Status);

        await tab.SubmitAsync("Sign in", ("key", "view-key"));
        await tab.PlannedAsync(1);
        await tab.ClickAsync("Re-optimise");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("may only read");

        await tab.ClickAsync("Sign out");
        await tab.SubmitAsync("Sign in", ("key", "full-key"));
        await tab.ClickAsync("Re-optimise");
        await tab.PlannedAsync(2);
        Assert.DoesNotContain(tab.Requests, url => url.Contains("-key", StringComparison.Ordinal));
        Assert.Empty(await tab.Page.Context.CookiesAsync());
    }

    [Fact]
    public async Task A_page_from_elsewhere_can_neither_post_a_change_nor_frame_the_pages()
    {
        await using var tab = await browser.NewTabAsync();
        await browser.Api.UploadAsync("target", Shuttle.Files());
        var scenario = $"{browser.Url}/api/v1/scenarios/target";
        using var folder = new TempFolder();
        var elsewhere = folder.Write("elsewhere.html", $"<form method=post action='{scenario}/replan'><button>Go</button></form>");
        await tab.Page.GotoAsync(new Uri(elsewhere).AbsoluteUri);

        await tab.Page.EvaluateAsync(
            "([url, body]) => fetch(url, { method: 'POST', mode: 'no-cors', body }).then(() => true)",
            new[] { $"{scenario}/changes", Shuttle.Data(Shuttle.Cancel("A1")) });
        var posted = await tab.Page.RunAndWaitForResponseAsync(() => tab.ClickAsync("Go"), $"{scenario}/replan");

        Assert.Equal(403, posted.Status);
        Assert.Equal(1, (int)(await browser.Api.JsonAsync("target"))["version"]!);
        Assert.Contains("frame-ancestors 'none'", (await tab.Page.APIRequest.GetAsync(browser.Url)).Headers["content-security-policy"]);
    }
}
