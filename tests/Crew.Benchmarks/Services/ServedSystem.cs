using Crew.Tests;

namespace Crew.Benchmarks;

/// <summary>A running system to measure: the seven processes on private servers or, with <c>--sqlite</c>, the single one.</summary>
internal sealed class ServedSystem : IAsyncDisposable
{
    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory("crew-benchmark");
    private readonly CrewCluster? cluster;
    private readonly ServiceProcess? single;

    public ServedSystem(string[] arguments)
    {
        if (arguments.Contains("--sqlite"))
            single = new ServiceProcess(["--data", data.FullName], new Dictionary<string, string>());
        else
            cluster = new CrewCluster();
        Api = cluster?.Api ?? new CrewApi(single!.Url);
        Upstream = cluster is null ? null : new Upstream(cluster.Servers.RabbitMq);
    }

    public CrewApi Api { get; }

    public Upstream? Upstream { get; }

    public List<Func<Task>> Faults =>
        cluster is null ? [single!.KillAndRestartAsync, () => Chaos.KillInMidSolveAsync(Api, single!)] : Chaos.FaultsOf(cluster);

    public Task StartAsync() => cluster?.StartAsync() ?? single!.StartAsync();

    public async ValueTask DisposeAsync()
    {
        foreach (var part in new IAsyncDisposable?[] { Upstream, cluster, single }.OfType<IAsyncDisposable>())
            await part.DisposeAsync();
        data.Delete(recursive: true);
    }
}
