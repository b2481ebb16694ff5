using Crew.Contracts;
using Crew.Platform;

namespace Crew.Pairing;

public static class PairingService
{
    public static Service Create() => new Service("pairing").On<FleetAssigned>(Stage.Pairing, Plan);

    private static PlanEvent[] Plan(FleetAssigned job, StageRun run)
    {
        if (job.CrewFleets > 0)
        {
            var schedule = run.Get<CrewFleetSchedule>(job.CrewFleet);
            var given = run.Find<GivenPairings>() ?? throw new NoSolutionException("Give the pairings with --pairings.");
            run.Put(Adoption.Adopt(given, schedule, run), job.CrewFleet);
        }
        return [new PairingsPlanned(run.Plan)];
    }
}
