namespace Crew.Tests;

/// <summary>The seven services, each in a process of its own, on private servers.</summary>
internal sealed class CrewCluster : IAsyncDisposable
{
    public static readonly string[] ServiceNames = ["timetables", "network", "fleet", "pairing", "rostering", "reserves", "gateway"];

    public CrewCluster(IReadOnlyDictionary<string, string>? settings = null)
    {
        Settings = new(settings ?? new Dictionary<string, string>())
        {
            ["ConnectionStrings__rabbitmq"] = Servers.RabbitMq,
            ["ConnectionStrings__postgres"] = Servers.Postgres,
            ["Crew__ConnectSeconds"] = $"{Wait.Patience.TotalSeconds}",
        };
        Services = ServiceNames.ToDictionary(name => name, name => new ServiceProcess([name], Settings));
        Api = new CrewApi(Services["gateway"].Url);
    }

    public PrivateServers Servers { get; } = new();

    public Dictionary<string, string> Settings { get; }

    public Dictionary<string, ServiceProcess> Services { get; }

    public CrewApi Api { get; }

    public string Log => string.Join('\n', Services.Select(service => $"--- {service.Key}\n{service.Value.Log}"));

    /// <summary>All start at once on an empty database, so they race to migrate it.</summary>
    public async Task StartAsync()
    {
        await Servers.StartAsync();
        await Task.WhenAll(Services.Values.Select(service => service.StartAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        Api.Dispose();
        foreach (var service in Services.Values)
            await service.DisposeAsync();
        await Servers.DisposeAsync();
    }
}
