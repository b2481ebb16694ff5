using Crew.Contracts;

namespace Crew.Fleet.Repair;

/// <summary>
/// A timetable that names no aircraft is flown by one type without a name. A repair keeps that type, or a change that names an aircraft
/// for one leg would make it the only type, and so replace every rotation and pairing, even those already flown.
/// </summary>
internal static class UnnamedType
{
    public static FleetTables Keep(FleetTables tables, FleetSettings settings, FleetPlan? previous) =>
        tables.Types.Count == 0 && !settings.Reassign && previous?.Rotations.Any(rotation => rotation.Type == "") == true
            ? tables with { Types = [new AircraftType("")] }
            : tables;
}
