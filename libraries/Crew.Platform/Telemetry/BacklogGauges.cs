using System.Diagnostics.Metrics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Crew.Platform;

/// <summary>Watches the two places where messages can pile up unseen: the outbox and the dead-letter queue.</summary>
internal sealed class BacklogGauges : RepeatingWork
{
    private readonly Database database;
    private readonly Broker? broker;
    private int unsent;
    private long dead;

    public BacklogGauges(Database database, IServiceProvider services, IMeterFactory meters, ILogger<BacklogGauges> log)
        : base(log)
    {
        (this.database, broker) = (database, services.GetService<Broker>());
        var meter = meters.Create(Metrics.MeterName);
        meter.CreateObservableGauge("crew.outbox.waiting", () => unsent, "{message}", "Messages that are stored and not yet sent.");
        meter.CreateObservableGauge("crew.dead_letters.waiting", () => dead, "{message}", "Messages in the dead-letter queue.");
    }

    protected override async Task<TimeSpan> StepAsync(CancellationToken stopping)
    {
        unsent = await database.ReadAsync(db => db.Outbox.CountAsync(stopping), stopping);
        if (broker is not null)
        {
            await using var channel = await broker.OpenChannelAsync(stopping);
            dead = await channel.MessageCountAsync(Topology.DeadLetters, stopping);
        }
        return TimeSpan.FromSeconds(10);
    }
}
