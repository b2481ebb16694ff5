using Crew.Contracts;
using Crew.Fleet.Tests;
using Crew.Rules;
using Crew.Solvers.Integer;

namespace Crew.Network.Tests;

public class LayoverTests
{
    private const int Rest = 600;

    /// <summary>Two legs with a sit between them fit in a duty; three don't.</summary>
    private static readonly RuleSet Rules = new() { Duty = new() { MinSit = 30, MaxSit = 240, MaxLegs = 2 }, Rest = new() { Min = Rest } };

    [Theory]
    [InlineData("A", 8, 0, 120)]
    [InlineData("AB", 8, 0, 60)]
    [InlineData("A", 5, 5, 15)]
    public void The_ground_time_is_the_least_that_any_matching_gives(string bases, int size, int retime, int cases)
    {
        var solved = 0;
        for (var seed = 0; seed < cases; seed++)
        {
            var legs = Sketch.Tours(new Random(seed), size, grid: 20);
            var times = BruteForce.Product(legs.Select(leg => new[] { 0, -retime, retime }.Distinct().Select(by => Sketch.Moved(leg, by))));
            if (times.Min(moved => LeastGround(moved, bases)) is not { } least)
            {
                Assert.Contains("never gets to a base", Assert.Throws<NoSolutionException>(() => Plan(legs, bases, retime)).Message);
                continue;
            }

            var plan = Plan(legs, bases, retime) is var published && published.Proposal is { } proposal ? proposal : published;
            Assert.Equal((least, least), (plan.GroundMinutes(), plan.Bound));
            var flown = plan.Trips.SelectMany(trip => trip.Stretches).SelectMany(stretch => stretch.Legs);
            Assert.Equal(legs.Select(leg => leg.Flight).Order(), flown.Select(leg => leg.Flight).Order());
            Assert.All(plan.Trips, trip => Assert.Equal((trip.Base, trip.Base), (trip.Stretches[0].Legs[0].From, trip.Stretches[^1].To)));
            solved++;
        }

        Assert.True(solved > cases / 2);
    }

    [Fact]
    public void A_long_flight_is_cut_at_the_slip_station_and_carries_two_crews_without_one()
    {
        Leg[] legs =
        [
            Sketch.Leg("1", "A", "B", 0, 300), Sketch.Leg("1", "B", "C", 340, 300),
            Sketch.Leg("2", "C", "B", 700, 300), Sketch.Leg("2", "B", "A", 1040, 300),
        ];
        var timetable = Sketch.Daily(legs);
        var rules = Rules with { Duty = Rules.Duty with { MaxWork = 480 } };

        var cut = Plan(timetable with { Stations = [.. timetable.Stations.Select(s => s with { IsSlip = s.Code == "B" })] }, rules);
        var whole = Plan(timetable, rules);

        Assert.Equal([legs[1].Key(), legs[3].Key()], cut.Slips);
        Assert.Equal((2, 2 * (60 + 1440)), (whole.Trips.Count, whole.GroundMinutes()));
        Assert.All(whole.Trips.SelectMany(trip => trip.Stretches), stretch => Assert.Equal(2, stretch.Crews));
    }

    [Fact]
    public void The_matrix_adds_a_period_where_the_wait_is_neither_a_sit_nor_a_rest()
    {
        List<Leg> legs =
        [
            Sketch.Leg("1", "A", "B", 0, 60), Sketch.Leg("2", "A", "B", 300, 60),
            Sketch.Leg("3", "B", "A", 420, 60), Sketch.Leg("4", "B", "A", 700, 60),
        ];

        var matrix = Assert.Single(Plan(legs, "A").Matrices);

        Assert.Equal([[360 + 1440, 640], [60, 340 + 1440]], matrix.Minutes);
    }

    [Fact]
    public void A_crew_stays_on_its_own_fleet()
    {
        List<Leg> legs = [Sketch.Leg("1", "A", "B", 0, 60, "X"), Sketch.Leg("2", "B", "A", 120, 60, "Y")];

        Assert.Contains("B has 1 more Y crew departure than arrivals", Assert.Throws<NoSolutionException>(() => Plan(legs, "A")).Message);
    }

    private static LayoverPlan Plan(List<Leg> legs, string bases, int retime = 0) => Plan(Sketch.Daily(legs), Rules, bases, retime);

    private static LayoverPlan Plan(Timetable timetable, RuleSet rules, string bases = "A", int retime = 0) =>
        new LayoverPlanner(timetable, Connections.Build(timetable), FleetTables.None, rules)
            .Plan([.. bases.Select(home => $"{home}")], retime, Deadline.Never);

    /// <summary>Over every way to give each leg's crew its next leg, and each resulting circle its best base.</summary>
    private static int? LeastGround(Leg[] legs, string bases) => BruteForce.Routings(legs, 0, daily: true).Min(routing =>
    {
        var (seen, total) = (new HashSet<int>(), (int?)0);
        foreach (var first in Enumerable.Range(0, legs.Length).Where(leg => !seen.Contains(leg)))
        {
            var circle = new List<Leg>();
            for (var leg = first; seen.Add(leg); leg = routing.Next[leg])
                circle.Add(legs[leg]);
            total += bases.Min(home => circle.FindIndex(leg => leg.From[0] == home) is >= 0 and var start
                ? Ground([.. circle[start..], .. circle[..start]], home, sat: false)
                : (int?)null);
        }

        return total;
    });

    private static int Ground(List<Leg> trip, char home, bool sat)
    {
        if (trip is not [var leg, var next, ..])
            return 0;
        if (leg.To[0] == home)
            return Ground(trip[1..], home, false);
        var rested = BruteForce.Ground(leg, next, Rest, daily: true) + Ground(trip[1..], home, false);
        return BruteForce.Ground(leg, next, 30, daily: true) is <= 240 and var sit && !sat
            ? Math.Min(rested, sit + Ground(trip[1..], home, true))
            : rested;
    }
}
