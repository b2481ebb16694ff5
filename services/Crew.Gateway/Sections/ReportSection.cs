using Crew.Gateway.Pages;
using Crew.Platform;

namespace Crew.Gateway;

internal sealed class ReportSection(PlanDocuments plan, PlanDocuments? previous) : PlanSection
{
    public override IEnumerable<PlanFile> Files() => [new(ReportPage.Name, () => ReportPage.Of(PlanViews.Of(plan, previous)))];
}
