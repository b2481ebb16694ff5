using Crew.Contracts;
using Crew.Rules;

namespace Crew.Pairing;

public static class PairingPlanner
{
    /// <summary>
    /// Plans or repairs one crew fleet's pairings. When <paramref name="stop"/> fires, the search is rounded off to a legal plan at once.
    /// The result does not depend on <paramref name="threads"/>.
    /// </summary>
    public static PairingPlan Plan(PairingJob job, int threads, IProgress<SolveProgress>? progress, CancellationToken stop)
    {
        var commitments = new Commitments(job);
        var schedule = new ScheduleNetwork(job, commitments);
        var kept = commitments.StillLegal.Select(audit => schedule.ToColumn(audit, job.Reoptimise ? 0 : job.Settings.ChangeCost)).ToList();
        var repairs = job.Previous is not null && !job.Reoptimise;

        var certain = commitments.Pinned.Sum(audit => audit.Cost.Total) + (commitments.Missed.Count * job.Rules.Costs.UncoveredLeg);
        var search = new Search(job.Settings, new Workers(threads), job.TimeLimit, repairs ? null : progress, certain, stop)
        {
            Proves = job.Proves && !repairs,
        };
        if (repairs)
            progress?.Report(new SolveProgress("repairing"));
        var outcome = repairs ? Repairer.Repair(schedule.Network, kept, search) : Optimiser.Solve(schedule.Network, kept, search);

        var naming = new PairingIds(job, commitments, [.. outcome.Plan.Columns.Select(schedule.ToPairing)]);
        var audit = PairingAuditor.Audit(job.Schedule, job.Rules, naming.Pairings);
        var reasons = new UncoveredReasons(schedule, commitments, outcome, search.Stopped);

        // Legs under way carry a higher penalty than the plan's cost counts, so a bound over them is not one on that cost.
        var bound = commitments.UnderWay.Count == 0 && outcome.Bound is { } proven ? Math.Min(proven + certain, audit.Cost) : (double?)null;
        return new PairingPlan(
            job.Schedule.CrewFleet, naming.Pairings, [.. audit.Uncovered.Select(reasons.For)], audit.Cost, bound, search.Stopped)
        {
            Changes = PlanChanges.Between(job, commitments, naming.Pairings),
            RefusedLocks = commitments.RefusedLocks,
            LastNumber = naming.LastNumber,
        };
    }
}
