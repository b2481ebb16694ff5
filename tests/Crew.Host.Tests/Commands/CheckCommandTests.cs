using System.Text.Json.Nodes;
using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class CheckCommandTests
{
    // The expected figures come from a separate checker, written in Python from the benchmark's rules.
    [Theory]
    [InlineData("gerad-1", 123_430, 0, "")]
    [InlineData("gerad-3", 204_476.75, 2, "134")]
    [InlineData("gerad-4", 547_905, 0, "18 600")]
    [InlineData("gerad-7", 1_336_277.5, 1, "301 592 839 1259")]
    public async Task The_auditor_agrees_with_an_independent_check_of_published_pairings(
        string name, double cost, int uncovered, string illegal)
    {
        var data = Repository.ExternalData(name);

        var run = await CrewRun.Of("check", data, "--pairings", Path.Combine(data, "published", "pairings.csv"), "--json");

        var findings = JsonNode.Parse(run.Output)!;
        Assert.Equal((cost, uncovered), ((double)findings["cost"]!, (int)findings["uncoveredLegs"]!));
        Assert.Equal(
            illegal, string.Join(' ', findings["violations"]!.AsArray().Select(violation => (string?)violation!["subject"]).Distinct()));
    }
}
