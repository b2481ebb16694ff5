using Crew.Contracts;
using Crew.Rules;
using Crew.Solvers.Integer;
using Crew.Solvers.Linear;
using NodaTime;

namespace Crew.Pairing.Tests;

/// <summary>A job with extra flights, with all its pairings and covers by brute force.</summary>
internal sealed class CoverCase
{
    private CoverCase(PairingJob job, IEnumerable<PairingAudit> pairings)
    {
        Job = job;
        Pairings = [.. pairings.Where(audit => BruteForce.Flown(audit.Pairing).Any())];
        Covers = [.. job.ExtraFlights.Select(extra =>
            new BruteForceCovers(job.Schedule, job.Rules, extra).Among(Pairings.ConvertAll(a => a.Pairing)))];
    }

    public PairingJob Job { get; }

    public List<PairingAudit> Pairings { get; }

    /// <summary>By extra flight.</summary>
    public List<List<int[]>> Covers { get; }

    /// <summary>Two extra flights, each soon after some leg's arrival and from where it lands.</summary>
    public static CoverCase Random(string ruleSet, int seed)
    {
        var (small, random) = (SmallCase.Random(ruleSet, seed, legCount: 10, aircraft: 3), new Random(seed));
        var extras = Enumerable.Range(1, 2).Select(number =>
        {
            var leg = small.Schedule.Legs[random.Next(small.Schedule.Legs.Count)];
            var to = random.GetItems([.. small.Schedule.Stations.Select(station => station.Code).Where(code => code != leg.To)], 1)[0];
            var opens = leg.Arrival + Duration.FromMinutes(random.Next(40, 200));
            var closes = opens + Duration.FromMinutes(5 * random.Next(13));
            var (block, cost) = (random.Next(30, 90), random.Next(100, 6000));
            return new ExtraFlight($"EX{number}", leg.To, to, leg.Date, opens, closes, block) { Cost = cost };
        });
        var settings = new ExtraFlightSettings { Spares = seed % 4 == 1 ? 2 : 0, SpareReward = 300 };
        var job = small.Job with { ExtraFlights = [.. extras], ExtraFlightSettings = settings };
        return new CoverCase(job, BruteForce.Pairings(small.Schedule, small.Rules));
    }

    /// <summary>Under rules that no further leg can mend once broken, so that a broken beginning need not be grown.</summary>
    public static CoverCase Pruned(PairingJob job, int mostDeadheads)
    {
        var (auditor, legal) = (new PairingAuditor(job.Schedule, job.Rules), new List<PairingAudit>());
        Grow(null, []);
        return new CoverCase(job, legal);

        void Grow(Leg? last, PairingLeg[] steps)
        {
            foreach (var next in job.Schedule.Legs.Where(leg => leg.From == (last?.To ?? "HUB") && !(leg.Departure < last?.Arrival)))
            {
                foreach (var deadhead in steps.Count(step => step.Deadhead) < mostDeadheads ? [false, true] : new[] { false })
                {
                    var audit = auditor.Audit(new CrewPairing("", "HUB", [.. steps, new PairingLeg(next.Key(), deadhead)]));
                    if (audit.IsLegal())
                        legal.Add(audit);
                    if (audit.Violations.All(violation => violation.Rule == "base"))
                        Grow(next, [.. audit.Pairing.Legs]);
                }
            }
        }
    }

    public IEnumerable<string> Described(int extra) =>
        Covers[extra].Select(cover => string.Join(" & ", cover.Select(place => Flights.Describe(Pairings[place].Pairing))));

    /// <summary>A plan's cost, with the penalties of its uncovered extra flights and less the rewards for its spares.</summary>
    public double Value(PairingPlan plan) => plan.Cost + plan.Readiness!.Flights.Sum(each => Charge(each.Flight, each.Covers.Count));

    /// <summary>The least value, by trying every set of pairings.</summary>
    public double Optimum()
    {
        var bits = Job.Schedule.Legs.Index().ToDictionary(each => each.Item.Key(), each => 1 << each.Index);
        var legs = Pairings.ConvertAll(audit => BruteForce.Flown(audit.Pairing).Sum(leg => bits[leg]));
        var starting = Enumerable.Range(0, legs.Count).ToLookup(place => legs[place] & -legs[place]);
        var byFlier = Covers.ConvertAll(covers => covers.ToLookup(cover => cover[0]));
        return Best((1 << bits.Count) - 1, []);

        double Best(int open, int[] chosen) => open == 0
            ? Job.ExtraFlights.Select((extra, e) =>
                Charge(extra, chosen.Sum(one => byFlier[e][one].Count(cover => chosen.Contains(cover[^1]))))).Sum()
            : starting[open & -open].Where(place => (legs[place] & ~open) == 0)
                .Select(place => Pairings[place].Cost.Total + Best(open & ~legs[place], [.. chosen, place]))
                .Append(Job.Rules.Costs.UncoveredLeg + Best(open & (open - 1), chosen)).Min();
    }

    /// <summary>The least value without spares, by an integer program over every pairing and cover.</summary>
    public double OptimumByProgram()
    {
        var builder = new ProgramBuilder();
        var objective = Pairings.ConvertAll(audit => new LinearTerm(builder.Whole(1), audit.Cost.Total));
        var flying = Pairings.SelectMany((audit, place) => BruteForce.Flown(audit.Pairing).Select(leg => (leg, place)))
            .ToLookup(x => x.leg, x => x.place);
        foreach (var leg in Job.Schedule.Legs)
            builder.Row(1, 1, [.. flying[leg.Key()].Select(place => new LinearTerm(place, 1)), Slack(Job.Rules.Costs.UncoveredLeg)]);
        foreach (var (extra, covers) in Job.ExtraFlights.Zip(Covers))
        {
            // A flier counts when it is chosen together with one of its partners, or has room by itself.
            var fliers = covers.GroupBy(cover => cover[0], cover => cover[^1])
                .Select(group => (group, Counts: builder.Continuous())).ToList();
            foreach (var (group, counts) in fliers)
            {
                builder.Row(0, double.PositiveInfinity, [new(group.Key, 1), new(counts, -1)]);
                builder.Row(0, double.PositiveInfinity, [.. group.Select(place => new LinearTerm(place, 1)), new(counts, -1)]);
            }
            builder.Row(1, double.PositiveInfinity, [.. fliers.Select(flier => new LinearTerm(flier.Counts, 1)), Slack(extra.Cost!.Value)]);
        }

        var program = builder.Minimise(objective);
        return program.Objective(IntegerSolver.Solve(program, Deadline.Never).Values!);

        LinearTerm Slack(double cost)
        {
            objective.Add(new LinearTerm(builder.Whole(1), cost));
            return objective[^1] with { Coefficient = 1 };
        }
    }

    private double Charge(ExtraFlight extra, int covers) =>
        covers == 0 ? extra.Cost!.Value : -Job.ExtraFlightSettings.SpareReward * Math.Min(covers - 1, Job.ExtraFlightSettings.Spares);
}
