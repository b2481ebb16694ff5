using Crew.Contracts;
using Crew.Fleet.Repair;
using Crew.Solvers.Integer;

namespace Crew.Fleet.Tests;

/// <summary>Repairs of a plan for a timetable that named no aircraft.</summary>
public class UnnamedTypeTests
{
    [Theory]
    [InlineData(false, 0, "B400 B401")]
    [InlineData(false, 1, "B400 B401")]
    [InlineData(true, 0, "")]
    [InlineData(true, 1, "")]
    public void A_type_named_for_one_trip_flies_no_other_legs(bool reassign, int days, string typed)
    {
        var legs = TwoShuttles.Day.Select(leg => leg.Flight is "B400" or "B401" ? leg with { Aircraft = "321" } : leg);

        var after = Repair(Sketch.Daily(TwoShuttles.Day, days), Sketch.Daily(legs, days), reassign);

        var rotations = (days == 0 ? after.CycleRotations : after.Rotations).Where(rotation => rotation.Type == "321");
        Assert.Equal(typed, string.Join(' ', rotations.SelectMany(rotation => rotation.Legs).Select(leg => leg.Flight)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_unnamed_type_goes_once_every_leg_names_another(bool reassign)
    {
        var legs = TwoShuttles.Day.Select(leg => leg with { Aircraft = "321" });

        var after = Repair(Sketch.Dated(TwoShuttles.Day), Sketch.Dated(legs), reassign);

        Assert.Equal(["321", "321"], after.Rotations.Select(rotation => rotation.Type));
    }

    private static FleetPlan Repair(Timetable before, Timetable after, bool reassign)
    {
        var settings = new FleetSettings { Reassign = reassign };
        var previous = Planners.For(before, settings: settings).AtFixedTimes(Deadline.Never);
        return Planners.For(after, UnnamedType.Keep(FleetTables.None, after, previous), settings).AtFixedTimes(Deadline.Never, previous);
    }
}
