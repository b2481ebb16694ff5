using Crew.Contracts;
using NodaTime;

namespace Crew.Rules;

/// <summary>A legal detour as a pairing, with the deadhead that was made for it.</summary>
public sealed record TakenDetour(PairingAudit Audit, Leg? Deadhead);

/// <summary>
/// Decides what counts as a cover. The deadhead is no leg of the timetable: it takes the extra flight's block time, and either leaves
/// the shortest sit after the leg before it or lands the shortest sit before the leg after it.
/// </summary>
/// <param name="now">Nothing can be put in before this.</param>
public sealed class CoverAuditor(CrewFleetSchedule schedule, RuleSet rules, Instant? now = null)
{
    /// <summary>Added to an extra flight's number to name its deadhead.</summary>
    public const string DeadheadSuffix = "-DH";

    private static readonly Duration Step = Duration.FromMinutes(5);

    private readonly PairingAuditor auditor = new(schedule, rules);
    private readonly Dictionary<string, DateTimeZone> zones = schedule.Stations.ToDictionary(each => each.Code, each => each.Zone());
    private readonly Duration sit = Duration.FromMinutes(rules.Duty.MinSit);

    /// <param name="zone">That of the flight's destination.</param>
    public static Leg DeadheadFor(Leg flight, Instant departure, DateTimeZone zone) => new(
        flight.Flight + DeadheadSuffix, flight.To, flight.From, departure.InZone(zone).Date,
        departure, departure + (flight.Arrival - flight.Departure));

    public PairingAudit Audit(CrewPairing pairing) => auditor.Audit(pairing);

    /// <summary>The most that using a cover adds to the plan's cost, or null if it fails at some time in the window.</summary>
    public double? CostOfUse(IReadOnlyList<Detour> cover, ExtraFlight extra)
    {
        double? cost = 0;
        foreach (var detour in cover)
            cost += HighestCost(detour, extra) - Audit(detour.Own).Cost.Total;
        return cost;
    }

    /// <summary>The detour's highest cost over the window's ends and every five minutes between, or null if one is illegal.</summary>
    public double? HighestCost(Detour detour, ExtraFlight extra)
    {
        var highest = CostAt(extra.Latest);
        for (var at = extra.Earliest; at < extra.Latest && highest is { } soFar && detour.Kind != DetourKind.Ride; at += Step)
            highest = CostAt(at) is { } cost ? Math.Max(cost, soFar) : null;
        return highest;

        double? CostAt(Instant departure)
        {
            var (date, arrival) = (departure.InZone(zones[extra.From]).Date, departure + Duration.FromMinutes(extra.BlockMinutes));
            return Take(detour, new Leg(extra.Flight, extra.From, extra.To, date, departure, arrival, extra.Aircraft))?.Audit.Cost.Total;
        }
    }

    /// <summary>The detour for one departure of the extra flight, with the first deadhead that is legal. Null if none is.</summary>
    public TakenDetour? Take(Detour detour, Leg flight)
    {
        if ((auditor.Find(detour.Head), auditor.Find(detour.Tail)) is not ({ } head, { } tail))
            return null;
        foreach (var inserted in Insertions(detour.Kind, head.LastOrDefault().Leg, flight, tail.FirstOrDefault().Leg))
        {
            if (inserted[0].Leg.Departure < now)
                continue;
            var audit = auditor.Audit(detour.Own, [.. head, .. inserted, .. tail]);

            // A crew may be asked to report earlier, but not on another day for another duty.
            if (audit.IsLegal() && audit.Duties[0].Legs.Any(step => step.Leg.Key() == detour.Own.Legs[0].Leg))
                return new(audit, inserted.Where(step => step.Deadhead).Select(step => step.Leg).FirstOrDefault());
        }
        return null;
    }

    private IEnumerable<DutyLeg[]> Insertions(DetourKind kind, Leg? before, Leg flight, Leg? after)
    {
        var flown = new DutyLeg(flight, false);
        return kind switch
        {
            DetourKind.Fly => [[flown]],
            DetourKind.Ride => Deadheads(before, flight, after).Select(ride => new[] { ride }),
            DetourKind.FlyThenRide => Deadheads(flight, flight, after).Select(ride => new[] { flown, ride }),
            _ => Deadheads(before, flight, flight).Select(ride => new[] { ride, flown }),
        };
    }

    private IEnumerable<DutyLeg> Deadheads(Leg? before, Leg flight, Leg? after) =>
        new[] { before?.Arrival + sit, after?.Departure - sit - (flight.Arrival - flight.Departure) }.OfType<Instant>()
            .Select(at => new DutyLeg(DeadheadFor(flight, at, zones[flight.To]), true));
}
