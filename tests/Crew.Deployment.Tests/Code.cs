using Crew.Host;
using Crew.Platform;
using Microsoft.Extensions.Configuration;

namespace Crew.Deployment.Tests;

/// <summary>What the program itself makes of a container's command and environment.</summary>
internal static class Code
{
    /// <summary>The host waits this long beyond the drain time for its bus and its server to stop.</summary>
    public const int ShutdownSeconds = 11;

    public static IReadOnlyList<Service> Services { get; } = ServiceList.Create();

    public static int Port => new Uri(Assert.Single(Settings([]).Urls).Replace("*", "any")).Port;

    /// <summary>Throws on a setting that the program does not know.</summary>
    public static ServerSettings Settings(Dictionary<string, string> environment) => ServerSettings.Read(new ConfigurationBuilder()
        .AddInMemoryCollection(Manifests.ImageEnvironment().Concat(environment)
            .Select(pair => KeyValuePair.Create(pair.Key.Replace("ASPNETCORE_", "").Replace("__", ":"), (string?)pair.Value)))
        .Build());
}
