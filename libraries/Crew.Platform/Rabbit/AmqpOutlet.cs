using System.Text;
using RabbitMQ.Client;

namespace Crew.Platform;

/// <summary>Sends CloudEvents, in their structured JSON form, to whoever has bound a queue to the plans exchange.</summary>
internal sealed class AmqpOutlet(Broker broker) : IOutlet
{
    public string Name => Outlets.Amqp;

    public Task SendAsync(OutgoingMessage message, CancellationToken cancel)
    {
        var properties = new BasicProperties { ContentType = "application/cloudevents+json", Type = message.Type };
        if (message.TraceParent is not null)
            properties.Headers = new Dictionary<string, object?> { [Spans.ParentHeader] = message.TraceParent };
        return broker.PublishAsync(
            Topology.Plans, message.Type, mandatory: false, properties, Encoding.UTF8.GetBytes(message.Body), cancel);
    }
}
