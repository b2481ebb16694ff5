using Crew.Contracts;
using Crew.Platform;
using Crew.Rules;

namespace Crew.Pairing;

public static class PairingService
{
    /// <summary>Under a time limit, what pairing takes when a roster is still to come.</summary>
    private const double ShareBeforeRoster = 0.75;

    public static Service Create() => new Service("pairing").On<FleetAssigned>(Stage.Pairing, Plan);

    private static PlanEvent[] Plan(FleetAssigned assigned, StageRun run)
    {
        if (assigned.CrewFleets > 0)
        {
            var schedule = run.Get<CrewFleetSchedule>(assigned.CrewFleet);
            Spans.Tag("legs", schedule.Legs.Count);
            var plan = run.Find<GivenPairings>() is { } given ? Adoption.Adopt(given, schedule, run) : Solve(assigned, schedule, run);
            run.Report(new SolveProgress("done", plan.Cost, plan.Bound));
            run.Warn(plan.RefusedLocks.Select(refused => $"the lock on pairing {refused.Pairing} is impossible: {refused.Reason}"));
        }
        return [new PairingsPlanned(run.Plan)];
    }

    private static PairingPlan Solve(FleetAssigned assigned, CrewFleetSchedule schedule, StageRun run)
    {
        var (fleet, rules, settings, crew) = (schedule.CrewFleet, run.Get<RuleSet>(), run.Get<ScenarioSettings>(), run.Find<CrewList>());
        var locks = FleetLocks.Of(schedule, run);
        var job = new PairingJob(schedule, rules, settings.Pairing)
        {
            Previous = run.Previous?.Find<PairingPlan>(fleet) is { } earlier ? (run.Previous.Get<CrewFleetSchedule>(fleet), earlier) : null,
            Now = run.Plan.Now,
            Reoptimise = run.Plan.Reoptimise,
            Locks = locks.Pairings,
            Capacities = crew is null ? [] : CrewCapacity.Of(schedule, rules, crew, settings.Roster),
            TimeLimit = run.UseShareOfTime(assigned.TimeShare * (crew is not null && run.Reaches(Stage.Roster) ? ShareBeforeRoster : 1)),
        };

        // Other fleets' legs are left out of what decides, so that a change to one fleet does not solve the others again.
        var deciding = new { Own = schedule with { OtherLegs = [] }, rules, job.Settings, locks, job.Capacities };
        return run.Solve(deciding, Search, fleet, keep: kept => Kept(kept, job.Previous!.Value.Schedule, schedule));

        PairingPlan Search()
        {
            var plan = PairingPlanner.Plan(job, run.Threads, run, run.Stop);
            return plan with { RefusedLocks = [.. plan.RefusedLocks, .. locks.Unknown] };
        }
    }

    /// <summary>The earlier plan, unless one of its deadheads has moved or a new leg might carry a crew to one that is uncovered.</summary>
    private static PairingPlan? Kept(PairingPlan plan, CrewFleetSchedule before, CrewFleetSchedule now)
    {
        var gone = before.OtherLegs.Except(now.OtherLegs).Select(leg => leg.Key()).ToHashSet();
        var hasNewLegs = now.OtherLegs.Except(before.OtherLegs).Any();
        if (plan.Pairings.Any(pairing => pairing.Legs.Any(step => gone.Contains(step.Leg))) || (hasNewLegs && plan.Uncovered.Count > 0))
            return null;

        // A new leg to deadhead on could make a cheaper plan possible than the bound allowed for.
        return plan with { Changes = [], Bound = hasNewLegs ? null : plan.Bound };
    }
}
