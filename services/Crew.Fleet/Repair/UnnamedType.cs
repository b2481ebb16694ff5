using Crew.Contracts;

namespace Crew.Fleet.Repair;

/// <summary>
/// A timetable that names no aircraft is flown by one type without a name. A repair keeps that type, or a change that names an aircraft
/// for one leg would make it the only type, and so replace every rotation and pairing, even those already flown.
/// </summary>
internal static class UnnamedType
{
    public static FleetTables Keep(FleetTables tables, Timetable timetable, FleetPlan? previous) =>
        tables.Types.Count == 0 && previous is not null
        && previous.Rotations.Concat(previous.CycleRotations).Any(rotation => rotation.Type == "")
        && timetable.Legs.Concat(timetable.Cycle?.Legs ?? []).Any(leg => leg.Aircraft == "")
            ? tables with { Types = [new AircraftType("")] }
            : tables;
}
