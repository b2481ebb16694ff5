using System.Text.Json.Nodes;

namespace Crew.Host.Tests;

/// <summary>One run of a command inside the test's process.</summary>
internal sealed record CrewRun(int Status, string Output, string Error)
{
    public static Task<CrewRun> Of(params string[] args) => Until(args, TestContext.Current.CancellationToken);

    public static async Task<CrewRun> Until(string[] args, CancellationToken interrupt)
    {
        using StringWriter output = new(), error = new();
        var status = await CommandLine.RunAsync(args, output, error, interrupt);
        return new CrewRun(status, output.ToString(), error.ToString());
    }

    /// <summary>What <c>--json</c> printed, for a run that must have succeeded.</summary>
    public JsonNode Json()
    {
        Assert.True(Status == 0, Error);
        return JsonNode.Parse(Output)!;
    }
}
