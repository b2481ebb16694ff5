using Crew.Contracts;
using Crew.Network;
using Crew.Solvers.Integer;
using NodaTime;

namespace Crew.Fleet.Tests;

public class RepairTests
{
    private static readonly FleetTables TwoTypes = Sketch.Fleet(
        new("S") { Seats = 70, Count = 1, CostPerBlockHour = 100 }, new("L") { Seats = 180, Count = 1, CostPerBlockHour = 300 });

    /// <summary>Two aircraft leave A side by side twice a day. The flights to B fill the larger one.</summary>
    private static readonly Leg[] Day =
    [
        .. new[] { 400, 800 }.SelectMany(start => new[]
        {
            Sketch.Leg($"B{start}", "A", "B", start, 60) with { Demand = 180, Fare = 10 },
            Sketch.Leg($"B{start + 1}", "B", "A", start + 100, 60) with { Demand = 180, Fare = 10 },
            Sketch.Leg($"C{start}", "A", "C", start, 60) with { Demand = 50, Fare = 10 },
            Sketch.Leg($"C{start + 1}", "C", "A", start + 100, 60) with { Demand = 50, Fare = 10 },
        }),
    ];

    private static readonly Timetable Week = Sketch.Daily(Day, days: 7);
    private static readonly LocalDate Wednesday = new(2027, 3, 3);

    [Fact]
    public void Dated_legs_take_the_types_and_turns_of_the_cycle()
    {
        var plan = Plan(Week);

        Assert.Equal((2, (4 * (1800 - 300)) + (4 * (500 - 100))), (plan.Aircraft(), plan.Profit));
        Assert.All(TypesOf(plan), leg => Assert.Equal(leg.Key.Flight[0] == 'B' ? "L" : "S", leg.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_equipment_change_swaps_only_the_two_round_trips_that_it_must(bool repeats)
    {
        var timetable = repeats ? Week : Week with { Cycle = null };
        var before = Plan(timetable);
        var after = Plan(Changed(timetable, "C400", leg => [leg with { Aircraft = "L" }]), before);

        var changed = TypesOf(after).Except(TypesOf(before)).Select(leg => leg.Key).ToList();
        Assert.Equal(["B400", "B401", "C400", "C401"], changed.Select(leg => leg.Flight).Order());
        Assert.All(changed, leg => Assert.Equal(Wednesday, leg.Date));
        Assert.Empty(after.Ferries);
    }

    [Fact]
    public void A_cancelled_leg_is_ferried_when_no_aircraft_is_spare()
    {
        var before = Plan(Week);
        var cancelled = Changed(Week, "B400", _ => []);
        var after = Plan(cancelled, before);

        var ferry = Assert.Single(after.Ferries);
        Assert.Equal(("A", "B", "L", Wednesday), (ferry.From, ferry.To, ferry.Aircraft, ferry.Date));
        Assert.Equal(before.Rotations.Select(rotation => rotation.Id), after.Rotations.Select(rotation => rotation.Id));
        Assert.Contains("must fly empty from A to B", Assert.Single(after.Warnings));
        var schedule = CrewFleets.Split(cancelled, after)[0];
        Assert.All(schedule.Turns,
            turn => Assert.Subset(schedule.Legs.Select(leg => leg.Key()).ToHashSet(), new HashSet<LegKey> { turn.Inbound, turn.Outbound }));
    }

    [Fact]
    public void An_added_round_trip_takes_the_type_that_earns_most_and_moves_nothing()
    {
        Leg[] added = [Sketch.Leg("N1", "A", "B", 1100, 60) with { Demand = 150, Fare = 10 }, Sketch.Leg("N2", "B", "A", 1200, 60)];
        var before = Plan(Week);
        var after = Plan(Week with { Legs = Sketch.Dated([.. Week.Legs, .. added]).Legs }, before);

        Assert.Equal([("N1", "L"), ("N2", "L")], TypesOf(after).Except(TypesOf(before)).Select(leg => (leg.Key.Flight, leg.Value)));
    }

    [Fact]
    public void A_change_that_no_aircraft_can_fly_says_how_many_are_short()
    {
        var third = Sketch.Leg("N1", "A", "B", 400, 60, "L");
        var refusal =
            Assert.Throws<NoSolutionException>(() => Plan(Week with { Legs = Sketch.Dated([.. Week.Legs, third]).Legs }, Plan(Week)));

        Assert.Contains("1 aircraft short: 3 needed, 2 available", refusal.Message);
    }

    [Fact]
    public void A_type_that_is_short_is_named()
    {
        var timetable = Sketch.Daily(Day.Select(leg => leg with { Aircraft = leg.From == "A" ? "L" : "" }));

        Assert.Contains(
            "1 aircraft of type L short: 2 needed, 1 available", Assert.Throws<NoSolutionException>(() => Plan(timetable)).Message);
    }

    [Theory]
    [InlineData(null, 3, true)]
    [InlineData(2, 2, false)]
    public void A_spare_aircraft_is_used_rather_than_change_many_turns(int? limit, int aircraft, bool turnsStay)
    {
        // Two aircraft leave A on the first morning. From then on they take turns on one shuttle, which one could fly alone.
        List<Leg> legs = [Sketch.Leg("X", "A", "C", 0, 60), Sketch.Leg("Y", "C", "A", 100, 60)];
        legs.AddRange(
            Enumerable.Range(0, 30).Select(i => Sketch.Leg($"S{i}", i % 2 == 0 ? "A" : "B", i % 2 == 0 ? "B" : "A", 100 * i, 60)));
        var before = Plan(Sketch.Dated(legs), null);

        var after = Plan(Sketch.Dated(legs.Where(leg => leg.Flight != "S5")), before);

        Assert.Equal((aircraft, turnsStay), (after.Aircraft(), !Turns(after).Except(Turns(before)).Any()));
        Assert.Equal(turnsStay ? 1 : 0, after.Warnings.Count(warning => warning.Contains("one more aircraft, at A for S8")));

        FleetPlan Plan(Timetable timetable, FleetPlan? previous) =>
            Planners.For(timetable, settings: new() { Aircraft = limit }).AtFixedTimes(Deadline.Never, previous);

        static IEnumerable<(LegKey, LegKey)> Turns(FleetPlan plan) => plan.Rotations.SelectMany(r => r.Legs.Zip(r.Legs.Skip(1)));
    }

    [Fact]
    public void Turns_that_have_been_flown_stay_even_when_that_costs_an_aircraft()
    {
        Leg[] legs = [Sketch.Leg("1", "A", "B", 0, 60), Sketch.Leg("2", "B", "C", 100, 60), Sketch.Leg("3", "B", "A", 300, 60)];
        var flown = new FleetPlan([new("R1", "", "", [legs[0].Key(), legs[2].Key()]), new("R2", "", "", [legs[1].Key()])], []);
        var planner = Planners.For(Sketch.Dated(legs[..2]));

        Assert.Equal(1, planner.AtFixedTimes(Deadline.Never, flown).Aircraft());
        Assert.Equal(2, planner.AtFixedTimes(Deadline.Never, flown, Sketch.Monday + Duration.FromMinutes(200)).Aircraft());
    }

    [Fact]
    public void A_pattern_that_does_not_balance_is_refused_as_a_cycle_and_planned_by_date()
    {
        var timetable = Sketch.Daily(Day.Skip(1), days: 2);
        var refusal = Assert.Throws<NoSolutionException>(() => Planners.For(timetable with { Legs = [] }).AtFixedTimes(Deadline.Never));
        var plan = new FleetStage(timetable, Connections.Build(timetable), FleetTables.None, new()).Run(Deadline.Never);

        Assert.Contains("B has 1 more departure than arrivals", refusal.Message);
        Assert.Equal(timetable.Legs.Count, plan.Rotations.Sum(rotation => rotation.Legs.Count));
        Assert.Contains("B has 1 more departure", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_search_that_is_stopped_at_once_still_gives_a_legal_plan()
    {
        var plan = Planners.For(Week with { Cycle = null }, TwoTypes).AtFixedTimes(new(0, CancellationToken.None));

        Assert.Equal((true, 2), (plan.Stopped, plan.Aircraft()));
        Assert.True(plan.Bound >= plan.Profit);
    }

    [Fact]
    public void A_large_menu_is_solved_by_parts_to_within_the_gap_and_the_same_way_each_time()
    {
        var random = new Random(1);
        var legs = Sketch.Tours(random, 420, grid: 10).ConvertAll(leg => leg with { Demand = random.Next(30, 220), Fare = 50 });
        var fleet = Sketch.Fleet(
            [.. Enumerable.Range(1, 5)
                .Select(size => new AircraftType($"T{size}") { Seats = 40 * size, Count = 14, CostPerBlockHour = 300 * size })]);
        var planner = Planners.For(Sketch.Daily(legs), fleet, new() { Gap = 1 });

        var (one, other) = (planner.AtFixedTimes(Deadline.Never), planner.AtFixedTimes(Deadline.Never));

        Assert.InRange(Gap.Percent(one.Profit, one.Bound)!.Value, 0, 1);
        Assert.Equal(one.CycleRotations.SelectMany(rotation => rotation.Legs), other.CycleRotations.SelectMany(rotation => rotation.Legs));
    }

    private static FleetPlan Plan(Timetable timetable, FleetPlan? previous = null) =>
        Planners.For(timetable, TwoTypes).AtFixedTimes(Deadline.Never, previous);

    private static Timetable Changed(Timetable timetable, string flight, Func<Leg, Leg[]> change) =>
        timetable with
        {
            Legs = [.. timetable.Legs.SelectMany(
            leg => leg.Flight == flight && leg.Date == Wednesday ? change(leg) : [leg])]
        };

    private static Dictionary<LegKey, string> TypesOf(FleetPlan plan) =>
        plan.Rotations.SelectMany(rotation => rotation.Legs, (rotation, leg) => (leg, rotation.Type)).ToDictionary();
}
