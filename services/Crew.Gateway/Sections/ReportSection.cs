using Crew.Gateway.Pages;
using Crew.Platform;

namespace Crew.Gateway;

/// <param name="pairing">Lends its audit, so that the pairings are not audited again.</param>
internal sealed class ReportSection(PlanDocuments plan, PlanDocuments? previous, PairingSection pairing) : PlanSection
{
    public override IEnumerable<PlanFile> Files() =>
        [new(ReportPage.Name, () => ReportPage.Of(PlanViews.Of(plan, previous, pairing.Fleets)))];
}
