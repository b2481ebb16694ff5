using Crew.Contracts;
using Crew.Rules;

namespace Crew.Pairing.Tests;

/// <summary>Plans a job, and holds every plan to what all of them promise.</summary>
internal static class Planned
{
    public static PairingPlan From(PairingJob job, int threads = 1) =>
        Audited(job, PairingPlanner.Plan(job, threads, null, CancellationToken.None));

    public static PairingPlan Audited(PairingJob job, PairingPlan plan)
    {
        var audit = PairingAuditor.Audit(job.Schedule, job.Rules, plan.Pairings);
        Assert.Empty(audit.Violations);
        Assert.Equal(audit.Cost, plan.Cost, 1e-6);
        Assert.Equal(audit.Uncovered, plan.Uncovered.Select(leg => leg.Leg));
        Assert.Distinct(plan.Pairings.Select(pairing => pairing.Id));
        return plan;
    }
}
