using System.Text.Json.Nodes;
using Crew.Tests;

namespace Crew.Cluster.Tests;

public sealed class SingleProcessTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Every_acknowledged_change_is_planned_exactly_once_while_the_process_on_SQLite_is_killed_again_and_again()
    {
        await using var server = new ServiceProcess(["--data", folder.Root], new Dictionary<string, string>());
        await server.StartAsync();
        using var api = new CrewApi(server.Url);

        var wrong = await Chaos.RunAsync(
            api, null, changes: 200, [server.KillAndRestartAsync, () => Chaos.KillInMidSolveAsync(api, server), Terminate]);

        Assert.Empty(wrong);

        async Task Terminate()
        {
            Assert.Equal(0, await server.Process.SignalAsync("TERM"));
            await server.StartAsync();
        }
    }

    [Fact]
    public async Task A_signal_makes_a_plan_command_write_its_best_plan_so_far()
    {
        folder.Write("in", Shuttle.Endless("320"));
        await using var plan = new ChildProcess(ChildProcess.Crew, ["plan", folder["in"], "--out", folder["out"]]);
        await plan.WaitForLineAsync("pairing 320");

        // A test runner in the background ignores SIGINT, and so would its children. The program treats both alike.
        Assert.Equal(0, await plan.SignalAsync("TERM"));

        Assert.True((bool)JsonNode.Parse(folder.Read("out/summary.json"))!["pairing"]!["stopped"]!);
        Assert.Contains(" 0 violations",
            await ChildProcess.RunAsync(ChildProcess.Crew, ["check", folder["in"], "--pairings", folder["out/pairings.csv"]]));
    }
}
