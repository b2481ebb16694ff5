using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Crew.Pages.Tests;

/// <summary>A browser tab, used as a planner would. A script error, an alert or a blocked script fails the test at its end.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();

    public Tab(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout((float)Wait.Patience.TotalMilliseconds);
        page.Request += (_, request) => Requests.Enqueue(request.Url);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
                faults.Enqueue(message.Text);
        };
        page.Dialog += (_, dialog) =>
        {
            faults.Enqueue($"alert: {dialog.Message}");
            _ = dialog.DismissAsync();
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Requests { get; } = new();

    public ILocator Main => Page.GetByRole(AriaRole.Main);

    public ILocator Details => Page.GetByRole(AriaRole.Complementary);

    public ILocator Chart => Page.GetByRole(AriaRole.Application);

    public ILocator Views => Page.GetByRole(AriaRole.Navigation).GetByRole(AriaRole.Link);

    public ILocator Card(string title) => Main.Locator("section").Filter(new() { Has = Page.Locator($"h2:text-is('{title}')") });

    public Task ClickAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).Last.ClickAsync();

    public async Task ShowAsync(string view)
    {
        var link = Views.Filter(new() { HasText = view });
        await link.ClickAsync();
        await Expect(link).ToHaveAttributeAsync("aria-current", "page");
    }

    public Task SearchAsync(string words) => Page.GetByRole(AriaRole.Searchbox).FillAsync(words);

    public async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    /// <summary>Fills in the open dialog's fields by their names, and submits it.</summary>
    public async Task SubmitAsync(string button, params (string Name, string Value)[] fields)
    {
        foreach (var (name, value) in fields)
            await Page.Locator($"dialog [name={name}]").FillAsync(value);
        await ClickAsync(button);
    }

    public async Task OpenFlightAsync(string flight, string date)
    {
        await ShowAsync("Flights");
        await Page.GetByLabel("Date").SelectOptionAsync(date);
        await SearchAsync(flight);
        await Main.GetByRole(AriaRole.Link, new() { Name = flight, Exact = true }).ClickAsync();
    }

    public Task PlannedAsync(int version) => Expect(Page.GetByRole(AriaRole.Banner)).ToContainTextAsync($"Planned · version {version}");

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(faults);
    }
}
