using System.CommandLine;
using System.Text.Json;
using Crew.Contracts;
using Crew.Gateway;
using Crew.Platform;
using Crew.Rules;

namespace Crew.Host;

internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Audit anyone's plan against the rules.");
        var pairings = Options.Text("--pairings", "FILE", "The pairings to audit.");
        pairings.Required = true;
        var scenario = new ScenarioOptions(
            command, pairings, previous: Options.Text("--previous", "DIR", "An --out folder whose aircraft rotations the pairings rely on."));
        var json = new Option<bool>("--json") { Description = "Print the findings as JSON." };
        command.Options.Add(json);

        command.SetAction(async (parsed, interrupt) =>
        {
            // Crew fleets and the turns where a crew stays with its aircraft come from the stages before pairing.
            await using var pipeline = new LocalPipeline(ServiceList.Create(), new StageLimits { Stop = interrupt });
            var run = await pipeline.RunAsync(scenario.Read(parsed, pipeline.Documents, Stage.Pairing));
            var plan = new PlanDocuments(pipeline.Documents, run.Documents);
            var audits = AuditedFleet.All(plan).Select(fleet => fleet.Audit).ToList();

            var findings = new Findings(
                plan.Get<RuleSet>().Name,
                audits.Sum(audit => audit.Pairings.Count),
                Math.Round(audits.Sum(audit => audit.Cost), 4),
                audits.Sum(audit => audit.Uncovered.Count),
                [.. audits.SelectMany(audit => audit.Uncovered)],
                [.. audits.SelectMany(audit => audit.Violations)]);
            if (parsed.GetValue(json))
                parsed.Output().Write(OutputFile.FromJson("", JsonSerializer.SerializeToNode(findings, CrewJson.Options)!).Text());
            else
                Print(findings, parsed.Output());
            return findings.Violations.Count > 0 ? ExitStatus.Violations : ExitStatus.Done;
        });
        return command;
    }

    private static void Print(Findings findings, TextWriter output)
    {
        const int UncoveredShown = 20;
        foreach (var violation in findings.Violations)
            output.WriteLine($"pairing {violation}");
        foreach (var leg in findings.Uncovered.Take(UncoveredShown))
            output.WriteLine($"uncovered: {leg}");
        if (findings.UncoveredLegs > UncoveredShown)
            output.WriteLine($"uncovered: {findings.UncoveredLegs - UncoveredShown:N0} more; --json lists all");
        output.WriteLine($"{Words.Count(findings.Pairings, "pairing")} under {findings.Rules}: {Words.Count(findings.Violations.Count, "violation")}, "
            + $"{Words.Count(findings.UncoveredLegs, "uncovered leg")}, cost {findings.Cost:N0}");
    }

    private sealed record Findings(
        string Rules, int Pairings, double Cost, int UncoveredLegs, IReadOnlyList<LegKey> Uncovered, IReadOnlyList<Violation> Violations);
}
