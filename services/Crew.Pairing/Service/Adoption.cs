using Crew.Contracts;
using Crew.Platform;
using Crew.Rules;

namespace Crew.Pairing;

/// <summary>Makes one crew fleet's plan from someone else's pairings, without changing any.</summary>
internal static class Adoption
{
    public static PairingPlan Adopt(GivenPairings given, CrewFleetSchedule schedule, StageRun run)
    {
        var fleets = run.All<CrewFleetSchedule>();
        var fleetOf = fleets.SelectMany(fleet => fleet.Legs, (fleet, leg) => (leg.Key(), fleet.CrewFleet)).ToDictionary();
        List<CrewPairing> own = [.. given.Pairings.Where(pairing => FleetOf(pairing) == schedule.CrewFleet)];

        var audit = PairingAuditor.Audit(schedule, run.Get<RuleSet>(), own);
        run.Warn(audit.Violations.Select(violation => $"given pairing {violation}"));
        var uncovered = audit.Uncovered.Select(leg => new UncoveredLeg(leg, "not-given", "None of the given pairings flies it."));
        return new PairingPlan(schedule.CrewFleet, own, [.. uncovered], audit.Cost, Bound: null, Stopped: false);

        // The first flown leg decides. Every pairing must go to some fleet, even one whose legs all were left out.
        string FleetOf(CrewPairing pairing) =>
            pairing.Legs.OrderBy(leg => leg.Deadhead).Select(leg => fleetOf.GetValueOrDefault(leg.Leg)).FirstOrDefault(name => name is not null)
            ?? fleets[0].CrewFleet;
    }
}
