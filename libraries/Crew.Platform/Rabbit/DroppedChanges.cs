using Crew.Contracts;
using RabbitMQ.Client;

namespace Crew.Platform;

/// <summary>
/// Puts a change that came by another way than AMQP among the dead letters, from where a replay sends it to the queue of changes.
/// Only a system on RabbitMQ has one of these.
/// </summary>
public sealed class DroppedChanges
{
    private readonly Broker broker;

    internal DroppedChanges(Broker broker) => this.broker = broker;

    /// <exception cref="UnavailableException">The broker did not confirm it.</exception>
    public Task KeepAsync(ScheduleRejected rejection, byte[] body, CancellationToken cancel)
    {
        // The event may have named itself in its transport's headers alone, and a replay must be known as the same event.
        (string Name, string? Value)[] attributes = [("subject", rejection.Scenario), ("source", rejection.Source), ("id", rejection.Id)];
        var headers = attributes.Where(each => each.Value is not null)
            .ToDictionary(each => AmqpInlet.AttributePrefix + each.Name, each => (object?)each.Value);
        return DeadLetterQueue.AddAsync(
            broker, Topology.ScheduleChanges, rejection.Reason, new BasicProperties { Headers = headers }, body, cancel);
    }
}
