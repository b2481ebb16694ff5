using System.CommandLine;
using System.Text.Json.Nodes;
using Crew.Contracts;

namespace Crew.Host;

/// <summary><c>--out</c> and <c>--json</c>, which every command that solves takes, and the writing that they ask for.</summary>
internal sealed class ResultOptions
{
    private readonly Option<string?> folder = Options.Text("--out", "DIR", "The folder for the result's files.");
    private readonly Option<bool> json = new("--json") { Description = "Print summary.json instead of the readable summary." };

    /// <summary>Adds the options to a command.</summary>
    /// <param name="defaultFolder">Null when the command writes files only on request.</param>
    public ResultOptions(Command command, string? defaultFolder = null)
    {
        if (defaultFolder is not null)
            folder.DefaultValueFactory = _ => defaultFolder;
        command.Options.Add(folder);
        command.Options.Add(json);
    }

    /// <summary>Call before solving, so that a folder that can't be written costs no time.</summary>
    public void Check(ParseResult parsed)
    {
        if (parsed.GetValue(folder) is { } path)
            OutputFolder.CheckUsable(path);
    }

    /// <summary>Writes summary.json and the files, then prints the summary as text or JSON.</summary>
    public void Write(ParseResult parsed, JsonObject summary, string text, IEnumerable<OutputFile> files)
    {
        var summaryFile = OutputFile.FromJson(OutputFile.SummaryName, summary);
        var path = parsed.GetValue(folder);
        if (path is not null)
            OutputFolder.Write(path, [.. files.Where(file => file.Name != summaryFile.Name), summaryFile]);

        parsed.Output().WriteLine((parsed.GetValue(json) ? summaryFile.Text() : text).TrimEnd());
        if (path is not null)
            parsed.Error().WriteLine($"Written to {path}");
    }
}
