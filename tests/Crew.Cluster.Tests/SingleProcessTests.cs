using System.Text.Json.Nodes;
using Crew.Tests;

namespace Crew.Cluster.Tests;

public sealed class SingleProcessTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("crew-test-");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public async Task Every_acknowledged_change_is_planned_exactly_once_while_the_process_on_SQLite_is_killed_again_and_again()
    {
        await using var server = new ServiceProcess(["--data", folder.FullName], new Dictionary<string, string>());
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
        foreach (var (name, text) in Shuttle.Endless("320"))
            File.WriteAllText(Path.Combine(folder.FullName, name), text);
        var output = Path.Combine(folder.FullName, "out");
        await using var plan = new ChildProcess(ChildProcess.Crew, ["plan", folder.FullName, "--out", output]);
        await plan.WaitForLineAsync("pairing 320");

        // A test runner in the background ignores SIGINT, and so would its children. The program treats both alike.
        Assert.Equal(0, await plan.SignalAsync("TERM"));

        Assert.True((bool)JsonNode.Parse(File.ReadAllText(Path.Combine(output, "summary.json")))!["pairing"]!["stopped"]!);
        Assert.Contains(" 0 violations",
            await ChildProcess.RunAsync(ChildProcess.Crew, ["check", folder.FullName, "--pairings", $"{output}/pairings.csv"]));
    }
}
