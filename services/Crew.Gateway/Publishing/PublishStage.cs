using Crew.Contracts;
using Crew.Platform;

namespace Crew.Gateway;

/// <summary>Audits the stages' results together, sums them up, and announces the plan.</summary>
internal static class PublishStage
{
    private const int FaultsShown = 20;

    public static PlanEvent[] Run(StageRun run, string publicUrl)
    {
        var sections = PlanSections.Of(run, run.Previous);
        if (sections.SelectMany(section => section.Faults()).Take(FaultsShown).ToList() is [_, ..] faults)
            throw new InvalidOperationException($"The plan failed its audit and was not published.\n{string.Join('\n', faults)}");

        var summary = new Summary(run.Seconds);
        summary.Warnings.AddRange(run.All<PlanWarnings>().SelectMany(warnings => warnings.Lines));
        foreach (var section in sections)
            section.Summarise(summary);
        var document = summary.ToDocument();
        run.Put(document);

        var (scenario, version) = (run.Plan.Scenario, run.Plan.Version);
        var crew = sections.SelectMany(section => section.CrewToNotify()).Distinct().Order(StringComparer.Ordinal);
        run.Announce(
            new PlanPublished(scenario, version, document.Figures, [.. crew], $"{publicUrl}/api/v1/scenarios/{scenario}/plans/{version}"));
        return [];
    }
}
