using Crew.Contracts;
using Crew.Solvers.Integer;

namespace Crew.Fleet.Tests;

public class RotationTests
{
    private const int Turn = 30;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Fixed_times_take_the_fewest_aircraft_and_then_keep_the_most_through_flights(bool daily)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var legs = Sketch.Tours(random, 8).Select(leg => leg with { Flight = $"T{random.Next(3)}" }).DistinctBy(leg => leg.Key())
                .ToList();
            if (daily && !legs.Select(leg => leg.From).Order().SequenceEqual(legs.Select(leg => leg.To).Order()))
                continue;
            var plan = Plan(daily ? Sketch.Daily(legs) : Sketch.Dated(legs));

            var best = BruteForce.Routings(legs, Turn, daily).Min(routing => (routing.Aircraft, -Through(routing.Next)));
            Assert.Equal(best.Aircraft, plan.Aircraft());
            if (legs.DistinctBy(leg => (leg.Flight, leg.To)).Count() == legs.Count)
                Assert.Equal(-best.Item2, Through(Successors(plan, legs, daily)));

            int Through(int[] next) => legs.Where((leg, i) => next[i] >= 0 && legs[next[i]].Flight == leg.Flight
                && BruteForce.Ground(leg, legs[next[i]], Turn, daily) <= 360).Count();
        }
    }

    [Fact]
    public void Ground_time_is_spread_as_evenly_as_the_fewest_aircraft_allow()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var legs = Sketch.Tours(new Random(seed), 9);
            var plan = Plan(Sketch.Daily(legs));

            var best = BruteForce.Routings(legs, Turn, true).Min(routing => (routing.Aircraft, Squares(routing.Next)));
            Assert.Equal(best, (plan.Aircraft(), Squares(Successors(plan, legs, true))));

            double Squares(int[] next) => legs.Select((leg, i) => Math.Pow(BruteForce.Ground(leg, legs[next[i]], Turn, true), 2)).Sum();
        }
    }

    [Fact]
    public void After_a_change_as_many_turns_are_kept_as_the_fewest_aircraft_allow()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var legs = Sketch.Tours(random, 9);
            var previous = Plan(Sketch.Dated(legs));
            var before = Successors(previous, legs, false);
            legs[0] = Sketch.Leg(legs[0].Flight, legs[0].From, legs[0].To, random.Next(1440), 60);
            var plan = Plan(Sketch.Dated(legs), previous);

            var best = BruteForce.Routings(legs, Turn, false).Min(routing => (routing.Aircraft, -Kept(routing.Next)));
            Assert.Equal(best, (plan.Aircraft(), -Kept(Successors(plan, legs, false))));

            int Kept(int[] next) => next.Where((leg, i) => leg >= 0 && before[i] == leg).Count();
        }
    }

    [Fact]
    public void Each_crew_fleet_gets_its_own_legs_and_turns_and_may_ride_on_the_others()
    {
        Leg[] legs =
            [Sketch.Leg("1", "A", "B", 0, 60, "717"), Sketch.Leg("2", "B", "A", 90, 60, "767"), Sketch.Leg("3", "B", "A", 99, 60, "717")];
        var timetable = Sketch.Dated(legs);

        var schedules = CrewFleets.Split(timetable, Plan(timetable));

        Assert.Equal(["717", "767"], schedules.Select(schedule => schedule.CrewFleet));
        Assert.Equal([legs[0], legs[2]], schedules[0].Legs);
        Assert.Equal([legs[1]], schedules[0].OtherLegs);
        Assert.Equal([new AircraftTurn(legs[0].Key(), legs[2].Key())], schedules[0].Turns);
    }

    private static FleetPlan Plan(Timetable timetable, FleetPlan? previous = null) =>
        Planners.For(timetable, settings: new() { Turn = Turn }).AtFixedTimes(Deadline.Never, previous);

    private static int[] Successors(FleetPlan plan, List<Leg> legs, bool daily)
    {
        var next = (daily ? plan.CycleRotations : plan.Rotations)
            .SelectMany(rotation => rotation.Legs.Zip([.. rotation.Legs.Skip(1), daily ? rotation.Legs[0] : default])).ToDictionary();
        return [.. legs.Select(leg => legs.FindIndex(other => other.Key() == next[leg.Key()]))];
    }
}
