using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace Crew.Platform;

/// <summary>What the in-memory bus and RabbitMQ have in common.</summary>
internal static class BusSetup
{
    public const int RequestsAtOnce = 256;

    public static IServiceCollection AddBus(this IServiceCollection services, Action<IBusRegistrationConfigurator> transport) =>
        services.AddMassTransit(bus =>
        {
            // Otherwise MassTransit reports to its makers, and probes for cloud metadata hosts.
            bus.DisableUsageTelemetry();
            transport(bus);
        });

    public static IServiceCollection AddMemoryBus(this IServiceCollection services, IEnumerable<Service> hosted, int jobs) =>
        services.AddBus(bus => bus.UsingInMemory((context, memory) =>
        {
            memory.UseCrewJson();
            foreach (var service in hosted)
                memory.ReceiveEndpoint(service.Queue, endpoint => endpoint.Attach(service, context, jobs));
        }));

    public static void UseCrewJson(this IBusFactoryConfigurator bus) => bus.ConfigureJsonSerializerOptions(CrewJson.Configure);

    public static void Attach(this IReceiveEndpointConfigurator endpoint, Service service, IServiceProvider services, int jobs)
    {
        // A solver uses every core, so a worker fetches no job ahead, and leaves the rest to other workers.
        // Requests are taken many at a time, so that they can share a commit.
        endpoint.PrefetchCount = service.KeepsScenarios ? RequestsAtOnce : jobs;
        endpoint.ConcurrentMessageLimit = endpoint.PrefetchCount;
        foreach (var subscription in service.Subscriptions)
            subscription.Attach(endpoint, services);
    }
}
