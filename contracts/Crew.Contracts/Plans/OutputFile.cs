using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Crew.Contracts;

/// <summary>One file of a result.</summary>
/// <param name="Name">A path inside the output folder, with forward slashes.</param>
public sealed record OutputFile(string Name, byte[] Bytes)
{
    public const string SummaryName = "summary.json";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n" };

    public static OutputFile FromText(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static OutputFile FromJson(string name, JsonNode json) => FromText(name, json.ToJsonString(Readable) + "\n");

    public string Text() => Encoding.UTF8.GetString(Bytes);
}
