using Crew.Contracts;

namespace Crew.Fleet;

/// <summary>Turns a fleet plan into the pairing stage's jobs.</summary>
public static class CrewFleets
{
    /// <summary>One schedule per crew fleet that has dated legs, by name. Each leg carries the type that was assigned to it.</summary>
    public static IReadOnlyList<CrewFleetSchedule> Split(Timetable timetable, FleetPlan plan)
    {
        var rotationOf = plan.Rotations.SelectMany(r => r.Legs, KeyValuePair.Create).ToDictionary(pair => pair.Value, pair => pair.Key);
        var flown = new List<(Leg Leg, string CrewFleet)>();
        foreach (var leg in timetable.Legs)
        {
            if (rotationOf.TryGetValue(leg.Key(), out var rotation))
                flown.Add((leg.Aircraft == rotation.Type ? leg : leg with { Aircraft = rotation.Type }, rotation.CrewFleet));
        }

        var ferries = plan.Ferries.Select(ferry => ferry.Key()).ToHashSet();
        return
        [
            .. plan.Rotations.GroupBy(rotation => rotation.CrewFleet).OrderBy(fleet => fleet.Key, StringComparer.Ordinal)
                .Select(fleet => new CrewFleetSchedule(
                    fleet.Key,
                    timetable.Stations,
                    [.. flown.Where(leg => leg.CrewFleet == fleet.Key).Select(leg => leg.Leg)],
                    [.. flown.Where(leg => leg.CrewFleet != fleet.Key).Select(leg => leg.Leg)],
                    [.. fleet.SelectMany(TurnsOf)])),
        ];

        IEnumerable<AircraftTurn> TurnsOf(Rotation rotation) => rotation.Legs.Zip(rotation.Legs.Skip(1), (a, b) => new AircraftTurn(a, b))
            .Where(turn => !ferries.Contains(turn.Inbound) && !ferries.Contains(turn.Outbound));
    }
}
