using Crew.Platform;
using Crew.Tests;
using Microsoft.Extensions.Configuration;

namespace Crew.Host.Tests;

/// <summary><c>crew serve</c> on SQLite inside the test's process, with none of the environment's settings.</summary>
internal sealed class TestServer(CrewServer server, TempFolder data) : IAsyncDisposable
{
    public string Url => server.Urls[0];

    public CrewApi Api => field ??= new CrewApi(Url);

    public static async Task<TestServer> StartAsync(params (string Key, string Value)[] settings)
    {
        var data = new TempFolder();
        try
        {
            var values = new Dictionary<string, string?>
            {
                ["urls"] = "http://127.0.0.1:0",
                ["Crew:Data"] = data.Root,
                ["Logging:LogLevel:Crew"] = "Error",
            };
            foreach (var (key, value) in settings)
                values[key] = value;
            var configuration = new ConfigurationBuilder().AddInMemoryCollection(values).Build();
            return new TestServer(await ServeCommand.StartAsync([], configuration, CancellationToken.None), data);
        }
        catch
        {
            data.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Api.Dispose();
        await server.DisposeAsync();
        data.Dispose();
    }
}

/// <summary>A server that a class's tests share, each with scenarios of its own.</summary>
public sealed class SharedServer : IAsyncLifetime
{
    internal TestServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await TestServer.StartAsync();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
