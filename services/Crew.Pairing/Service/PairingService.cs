using Crew.Contracts;
using Crew.Platform;
using Crew.Rules;

namespace Crew.Pairing;

public static class PairingService
{
    public static Service Create() => new Service("pairing").On<FleetAssigned>(Stage.Pairing, Plan);

    private static PlanEvent[] Plan(FleetAssigned job, StageRun run)
    {
        if (job.CrewFleets > 0)
        {
            var schedule = run.Get<CrewFleetSchedule>(job.CrewFleet);
            run.Put(run.Find<GivenPairings>() is { } given ? Adoption.Adopt(given, schedule, run) : Solve(job, schedule, run), job.CrewFleet);
        }
        return [new PairingsPlanned(run.Plan)];
    }

    private static PairingPlan Solve(FleetAssigned job, CrewFleetSchedule schedule, StageRun run)
    {
        run.UseShareOfTime(job.TimeShare);
        var plan = PairingPlanner.Plan(new PairingJob(schedule, run.Get<RuleSet>(), run.Get<ScenarioSettings>().Pairing), run.Threads, run, run.Stop);
        run.Report(new SolveProgress("done", plan.Cost, plan.Bound));
        return plan;
    }
}
