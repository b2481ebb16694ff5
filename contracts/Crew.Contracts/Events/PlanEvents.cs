namespace Crew.Contracts;

/// <summary>What one stage tells the next. Delivery is at least once.</summary>
public abstract record PlanEvent(PlanRun Run)
{
    /// <summary>Which job this is, when the next stage's work comes in several. Their results join before the stage ends.</summary>
    public virtual (string Part, int Parts) Job() => ("", 1);

    /// <summary>The crew fleet that the job works on; empty when it is the unnamed one, or the job is for all.</summary>
    public virtual string Fleet() => "";

    /// <summary>Above 0 when the event carries on its own stage. The jobs of one step join before the next step starts.</summary>
    public virtual int Step() => 0;
}

public sealed record TimetableChanged(PlanRun Run) : PlanEvent(Run);

public sealed record NetworkBuilt(PlanRun Run) : PlanEvent(Run);

/// <summary>One for each crew fleet, so that several workers can share them.</summary>
/// <param name="CrewFleets">How many there are in all. 0 when there is no flying: then one event stands for none.</param>
/// <param name="TimeShare">This fleet's share of the time that is left when its turn comes, if the fleets are solved one by one.</param>
public sealed record FleetAssigned(PlanRun Run, string CrewFleet, int CrewFleets, double TimeShare) : PlanEvent(Run)
{
    public override (string Part, int Parts) Job() => (CrewFleet, Math.Max(CrewFleets, 1));

    public override string Fleet() => CrewFleet;
}

/// <summary>One time window of a crew fleet that is too large for one job.</summary>
/// <param name="Windows">How many there are in this round, over all crew fleets.</param>
public sealed record PairingWindowCut(PlanRun Run, string CrewFleet, int Round, int Window, int Windows, double TimeShare) : PlanEvent(Run)
{
    public override (string Part, int Parts) Job() => ($"{CrewFleet} round {Round + 1} window {Window + 1}".TrimStart(), Windows);

    public override string Fleet() => CrewFleet;

    public override int Step() => Round + 1;
}

/// <summary>A crew fleet's last round of windows is done, and they are to be joined.</summary>
/// <param name="CrewFleets">How many were planned in windows.</param>
public sealed record PairingWindowsPlanned(PlanRun Run, string CrewFleet, int Rounds, int CrewFleets) : PlanEvent(Run)
{
    public override (string Part, int Parts) Job() => ($"{CrewFleet} joined".TrimStart(), CrewFleets);

    public override string Fleet() => CrewFleet;

    public override int Step() => Rounds + 1;
}

public sealed record PairingsPlanned(PlanRun Run) : PlanEvent(Run);

public sealed record RosterBuilt(PlanRun Run) : PlanEvent(Run);

public sealed record ReservesForecast(PlanRun Run) : PlanEvent(Run);

/// <summary>Takes the place of a stage's own event when the run was to go no further.</summary>
public sealed record LastStageReached(PlanRun Run) : PlanEvent(Run);
