using Crew.Contracts;

namespace Crew.Platform;

/// <summary>What a service does: the events it handles. One definition serves every mode, from one command to many machines.</summary>
public sealed class Service(string name)
{
    private readonly List<Subscription> subscriptions = [];

    public string Name => name;

    public string Queue => $"crew.{name}";

    internal IReadOnlyList<Subscription> Subscriptions => subscriptions;

    /// <summary>Runs a stage on an event. The handler may block, and gives the events that follow from it.</summary>
    public Service On<TEvent>(Stage stage, Func<TEvent, StageRun, IReadOnlyList<PlanEvent>> handler)
        where TEvent : PlanEvent
    {
        subscriptions.Add(new StageSubscription<TEvent>(stage, handler));
        return this;
    }
}
