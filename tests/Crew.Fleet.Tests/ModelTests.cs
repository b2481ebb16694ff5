using Crew.Contracts;
using Crew.Solvers.Integer;
using NodaTime;

namespace Crew.Fleet.Tests;

/// <summary>
/// Levin's models 3 to 8 against a listing of every choice of time, type and service. Models 1 and 2 are in RotationTests.
/// </summary>
public class ModelTests
{
    private const int Turn = 30;

    public static MatrixTheoryData<string, bool> Models { get; } =
        new(["windows", "preferences", "direct costs", "frequencies", "system design", "several types"], [false, true]);

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_model_finds_what_brute_force_finds(string model, bool daily)
    {
        var solved = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var instance = Instance(model, new Random(seed), daily);
            var planner = instance.Planner();
            if (instance.Best() is not { } best)
            {
                Assert.Throws<NoSolutionException>(() => planner.Retimed(null, Deadline.Never));
                continue;
            }

            var plan = planner.Retimed(null, Deadline.Never);
            var dropped = plan.Dropped.Count + plan.CycleDropped.Count;
            Assert.Equal(best, (-(plan.Profit ?? 0) + 0.0, plan.Aircraft(), dropped, plan.Shifts.Sum(shift => Math.Abs(shift.Minutes))));
            Assert.Equal(plan.Profit ?? plan.Aircraft(), plan.Bound!.Value, 0.011);
            solved++;
        }

        Assert.InRange(solved, 8, 20);
    }

    [Fact]
    public void The_curve_gives_the_best_value_of_each_fleet_size()
    {
        var longest = 0;
        for (var seed = 0; seed < 15; seed++)
        {
            var instance = Instance("system design", new Random(seed), daily: true) with { Settings = new() { Turn = Turn } };
            var planner = instance.Planner();
            var curve = planner.Curve(planner.Retimed(null, Deadline.Never), Deadline.Never);

            foreach (var point in curve)
            {
                var limited = instance with { Settings = new() { Turn = Turn, Aircraft = point.Aircraft() } };
                Assert.Equal(-limited.Best()!.Value.Loss, point.Profit);
            }

            Assert.Equal(0, curve[^1].Aircraft());
            longest = Math.Max(longest, curve.Count);
        }

        Assert.True(longest > 2);
    }

    private static Case Instance(string model, Random random, bool daily)
    {
        // Within a few hours, so that minutes decide which turns can be made.
        var legs = Sketch.Tours(random, 5).Select(leg => Sketch.Leg(leg.Flight, leg.From, leg.To, 300 + (5 * random.Next(30)), 30))
            .ToList();
        var paying = legs.ConvertAll(leg => leg with { Demand = random.Next(20, 200), Fare = 10 });
        var settings = new FleetSettings { Turn = Turn };
        List<DeparturePreference> wishes =
        [
            .. legs.SelectMany(_ => new[] { 0, 45, -70 }, (leg, shift) =>
                new DeparturePreference(leg.Flight, leg.From, leg.Departure.InUtc().TimeOfDay.PlusMinutes(shift), random.Next(1, 100))),
        ];
        return model switch
        {
            "windows" => new([.. legs.Select(WithWindow)], FleetTables.None, settings with { Retime = 5 }, daily),
            "preferences" => new(legs, new([], wishes, []), settings with { Aircraft = random.Next(2, 4) }, daily),
            "direct costs" => new(legs, new([new("X") { CostPerDay = random.Next(150) }], wishes, []), settings, daily),
            "frequencies" => new(
                [.. legs.Select((leg, i) => leg with { Optional = i > 0 })],
                new([], [], [new(legs[1].From, legs[1].To, 1, 1), new(null, "A", 0, random.Next(1, 3))]),
                settings,
                daily),
            "system design" => new(
                [.. paying.Select(leg => leg with { Optional = true })],
                Sketch.Fleet(new AircraftType("X") { Seats = 150, CostPerBlockHour = 1000, CostPerDay = random.Next(600) }),
                settings with { Aircraft = random.Next(2) == 0 ? null : random.Next(3) },
                daily),
            _ => new(
                [paying[0] with { Aircraft = "S" }, .. paying.Skip(1).Select(leg => leg with { Optional = random.Next(4) == 0 })],
                Sketch.Fleet(
                    new("S") { Seats = 70, Count = random.Next(1, 4), CostPerBlockHour = 400, TurnMinutes = 20 },
                    new("L") { Seats = 180, Count = 2, CostPerBlockHour = 900, CostPerDay = 100, TurnMinutes = 45 }),
                settings with { Aircraft = random.Next(3, 6) },
                daily),
        };

        Leg WithWindow(Leg leg) => random.Next(3) == 0 ? leg with { Earliest = leg.Departure } : leg;
    }

    private sealed record Case(List<Leg> Legs, FleetTables Tables, FleetSettings Settings, bool Daily)
    {
        private IReadOnlyList<AircraftType> Types => Tables.Types.Count > 0 ? Tables.Types : [new("")];

        public FleetPlanner Planner() => Planners.For(Daily ? Sketch.Daily(Legs) : Sketch.Dated(Legs), Tables, Settings);

        /// <summary>Null when no choice is legal.</summary>
        public (double Loss, int Aircraft, int Dropped, int Shift)? Best() => BruteForce.Product(Legs.Select(Ways)).Select(Score).Min();

        private IEnumerable<Way?> Ways(Leg leg)
        {
            var times = Tables.Preferences.Where(wish => wish.Flight == leg.Flight)
                .Select(wish =>
                    (Shift: (int)Period.Between(leg.Departure.InUtc().TimeOfDay, wish.Departure, PeriodUnits.Minutes).Minutes, wish.Value));
            int[] steps = Settings.Retime is null ? [0] : leg.Earliest is null ? [-5, 0, 5] : [0, 5];
            var flown = from time in Tables.Preferences.Count > 0 ? times : steps.Select(step => (Shift: step, Value: 0.0))
                        from type in Types
                        where leg.Aircraft == "" || leg.Aircraft == type.Type
                        let fares = Math.Min(leg.Demand ?? 0, type.Seats ?? 0) * (leg.Fare ?? 0)
                        select new Way(Sketch.Moved(leg, time.Shift), type, time.Shift, time.Value + fares - (type.CostPerBlockHour / 2));
            return leg.Optional ? flown.Append(null) : flown;
        }

        private (double, int, int, int)? Score(Way?[] ways)
        {
            var flown = ways.OfType<Way>().ToList();
            var (profit, total) = (flown.Sum(way => way.Profit), 0);
            foreach (var type in Types)
            {
                var legs = flown.Where(way => way.Type == type).Select(way => way.Leg).ToList();
                if (BruteForce.FewestAircraft(legs, type.TurnMinutes ?? Turn, Daily) is not { } aircraft || aircraft > type.Count)
                    return null;
                (profit, total) = (profit - (aircraft * type.CostPerDay), total + aircraft);
            }

            var misses = Tables.Frequencies
                .Any(rule => flown.Count(way => rule.Counts(way.Leg)) is var n && (n < rule.AtLeast || n > rule.AtMost));
            return misses || total > Settings.Aircraft ? null
                : (-profit + 0.0, total, ways.Length - flown.Count, flown.Sum(way => Math.Abs(way.Shift)));
        }
    }

    private sealed record Way(Leg Leg, AircraftType Type, int Shift, double Profit);
}
