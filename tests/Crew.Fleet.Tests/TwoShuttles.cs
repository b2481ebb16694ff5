using Crew.Contracts;
using Crew.Solvers.Integer;

namespace Crew.Fleet.Tests;

/// <summary>An airline of one small and one large aircraft, with none to spare.</summary>
internal static class TwoShuttles
{
    public static readonly FleetTables TwoTypes = Sketch.Fleet(
        new("S") { Seats = 70, Count = 1, CostPerBlockHour = 100 }, new("L") { Seats = 180, Count = 1, CostPerBlockHour = 300 });

    /// <summary>Two aircraft leave A side by side twice a day. The flights to B fill the larger one.</summary>
    public static readonly Leg[] Day =
    [
        .. new[] { 400, 800 }.SelectMany(start => new[]
        {
            Sketch.Leg($"B{start}", "A", "B", start, 60) with { Demand = 180, Fare = 10 },
            Sketch.Leg($"B{start + 1}", "B", "A", start + 100, 60) with { Demand = 180, Fare = 10 },
            Sketch.Leg($"C{start}", "A", "C", start, 60) with { Demand = 50, Fare = 10 },
            Sketch.Leg($"C{start + 1}", "C", "A", start + 100, 60) with { Demand = 50, Fare = 10 },
        }),
    ];

    public static readonly Timetable Week = Sketch.Daily(Day, days: 7);

    public static FleetPlan Plan(Timetable timetable, FleetPlan? previous = null) =>
        Planners.For(timetable, TwoTypes).AtFixedTimes(Deadline.Never, previous);
}
