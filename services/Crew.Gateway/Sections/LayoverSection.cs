using Crew.Contracts;
using Crew.Platform;

namespace Crew.Gateway;

internal sealed class LayoverSection(PlanDocuments plan) : PlanSection
{
    public override bool IsPresent => plan.Reference<LayoverPlan>() is not null;

    private LayoverReport Report => new(plan.Get<Timetable>(), plan.Get<LayoverPlan>(), showProposal: false);

    public override void Summarise(Summary summary) => Report.AddTo(summary, "layovers", "Layovers");

    public override IEnumerable<PlanFile> Files() => Report.PlanFiles();
}
