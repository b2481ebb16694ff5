using Crew.Contracts;
using Crew.Fleet.Rotations;
using NodaTime;

namespace Crew.Fleet;

/// <summary>The fleet stage: aircraft rotations for a timetable.</summary>
public static class FleetPlanner
{
    /// <param name="previous">An earlier plan, to move away from as little as possible.</param>
    public static FleetPlan Plan(Timetable timetable, ConnectionNetwork network, FleetSettings settings, FleetPlan? previous = null)
    {
        var fleets = new Fleets(timetable, settings);
        var dated = new Flying(timetable.Legs, network.Dated, 0);
        var rotations = Router.Route(dated, fleets, TypesOf(dated), previous?.Rotations ?? []);
        if (timetable.Cycle is not { } cycle)
            return new(rotations, []);

        var repeating = new Flying(cycle.Legs, network.Cycle, cycle.Days * NodaConstants.MinutesPerDay);
        var types = TypesOf(repeating);
        if (Apron.Of(repeating, fleets, types).Find(apron => apron.Surplus < 0) is not { } drained)
            return new(rotations, Router.Route(repeating, fleets, types, previous?.CycleRotations ?? []));

        var reason = $"The timetable can't repeat: {drained.Station} has {-drained.Surplus} more departures than arrivals.";
        return dated.Count > 0 ? new(rotations, []) { Warnings = [reason] } : throw new NoSolutionException(reason);

        int[] TypesOf(Flying flying) => [.. flying.Legs.Select(leg => Array.IndexOf(fleets.Types, leg.Aircraft))];
    }
}
