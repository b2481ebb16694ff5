using System.Text.Json;
using Crew.Contracts;
using MassTransit;

namespace Crew.Platform;

/// <summary>Publishes the stages' events.</summary>
internal sealed class BusOutlet(IBus bus, Database database) : IOutlet
{
    /// <summary>On the in-memory bus: the outbox row to delete once the event is handled.</summary>
    public const string RowHeader = "crew-outbox-row";

    private static readonly Dictionary<string, Type> EventTypes =
        typeof(PlanEvent).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(PlanEvent))).ToDictionary(type => type.Name);

    public string Name => Outlets.Bus;

    public Task SendAsync(OutgoingMessage message, CancellationToken cancel)
    {
        var type = EventTypes[message.Type];
        return bus.Publish(JsonSerializer.Deserialize(message.Body, type, CrewJson.Options)!, type, context =>
        {
            context.Headers.Set(Spans.ParentHeader, message.TraceParent);
            if (database.IsSqlite)
                context.Headers.Set(RowHeader, $"{message.Id}");
        }, cancel);
    }
}
