using System.Text.Json;

namespace Crew.Contracts;

/// <summary>The data of a CloudEvent that Crew sends to other systems.</summary>
public abstract record Announcement
{
    public abstract string EventType();

    public abstract string? Subject();
}

/// <param name="Summary">The plan's summary.json.</param>
/// <param name="CrewToNotify">The ids of the people whose work differs from the plan before.</param>
/// <param name="Link">Where the HTTP API serves this plan.</param>
public sealed record PlanPublished(string Scenario, int Version, JsonElement Summary, IReadOnlyList<string> CrewToNotify, string Link)
    : Announcement
{
    public override string EventType() => "crew.plan.published.v1";

    public override string Subject() => Scenario;
}

/// <summary>A version has no plan. The last good plan stays.</summary>
public sealed record PlanFailed(string Scenario, int Version, Stage Stage, string Reason) : Announcement
{
    public override string EventType() => "crew.plan.failed.v1";

    public override string Subject() => Scenario;
}

/// <summary>Nothing of a change event was applied. Its scenario, source and id are null where they could not be read.</summary>
public sealed record ScheduleRejected(string? Scenario, string? Source, string? Id, string Reason) : Announcement
{
    public override string EventType() => "crew.schedule.rejected.v1";

    public override string? Subject() => Scenario;
}
