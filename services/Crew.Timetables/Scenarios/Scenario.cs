using Crew.Contracts;
using Crew.Rules;

namespace Crew.Timetables;

/// <summary>All of a scenario's input, read and checked.</summary>
/// <param name="Schedule">What further changes apply to.</param>
/// <param name="Timetable">The schedule's legs as they stand.</param>
/// <param name="Settings">scenario.yaml, with the overrides in it.</param>
public sealed record Scenario(Schedule Schedule, Timetable Timetable, RuleSet Rules, ScenarioSettings Settings)
{
    public FleetTables Fleet { get; init; } = FleetTables.None;

    /// <summary>Null without a crew table.</summary>
    public CrewList? Crew { get; init; }

    public ReserveHistory? ReserveHistory { get; init; }

    /// <summary>Null without a locks table.</summary>
    public PairingLocks? Locks { get; init; }

    public ExtraFlightList? ExtraFlights { get; init; }

    public IReadOnlyList<InputProblem> Warnings { get; init; } = [];
}
