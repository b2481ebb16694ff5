namespace Crew.Contracts;

/// <summary>What one stage tells the next. Delivery is at least once.</summary>
public abstract record PlanEvent(PlanRun Run)
{
    /// <summary>Which job this is, when the next stage's work comes in several. Their results join before the stage ends.</summary>
    public virtual (string Part, int Parts) Job() => ("", 1);
}

public sealed record TimetableChanged(PlanRun Run) : PlanEvent(Run);

public sealed record NetworkBuilt(PlanRun Run) : PlanEvent(Run);

/// <summary>One for each crew fleet, so that several workers can share them.</summary>
/// <param name="CrewFleets">How many there are in all. 0 when there is no flying: then one event stands for none.</param>
/// <param name="TimeShare">This fleet's share of the time that is left when its turn comes, if the fleets are solved one by one.</param>
public sealed record FleetAssigned(PlanRun Run, string CrewFleet, int CrewFleets, double TimeShare) : PlanEvent(Run)
{
    public override (string Part, int Parts) Job() => (CrewFleet, Math.Max(CrewFleets, 1));
}

public sealed record PairingsPlanned(PlanRun Run) : PlanEvent(Run);

public sealed record RosterBuilt(PlanRun Run) : PlanEvent(Run);

public sealed record ReservesForecast(PlanRun Run) : PlanEvent(Run);

/// <summary>Takes the place of a stage's own event when the run was to go no further.</summary>
public sealed record LastStageReached(PlanRun Run) : PlanEvent(Run);
