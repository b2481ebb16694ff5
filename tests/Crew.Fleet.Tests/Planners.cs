using Crew.Contracts;
using Crew.Network;

namespace Crew.Fleet.Tests;

internal static class Planners
{
    public static FleetPlanner For(Timetable timetable, FleetTables? tables = null, FleetSettings? settings = null) =>
        new(timetable, Connections.Build(timetable), tables ?? FleetTables.None, settings ?? new() { Turn = 30 });
}
