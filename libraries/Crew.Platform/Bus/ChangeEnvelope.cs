using System.Text;
using System.Text.Json;
using Crew.Contracts;

namespace Crew.Platform;

/// <summary>
/// What a change says about itself, in a CloudEvent's JSON or in its transport's headers. Its content is left to the timetables
/// service, so a body that can't be read here only has no attributes.
/// </summary>
public sealed record ChangeEnvelope(byte[] Body, string? Scenario, string? Source, string? Id, string? TraceParent)
{
    public const int LongestAttribute = 500;

    private const string DaprWrapper = "com.dapr.event.sent";
    private static readonly JsonDocumentOptions Syntax = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Why the body is not JSON, when it is not.</summary>
    public string? SyntaxError { get; private init; }

    /// <summary>Why its source or id can't be stored, or null.</summary>
    public string? Flaw => IsPlain(Source) && IsPlain(Id)
        ? null
        : $"source and id must each be at most {LongestAttribute} characters, with no control character";

    /// <param name="header">Gives a CloudEvents attribute, such as <c>id</c>, from the transport's headers.</param>
    public static ChangeEnvelope Read(byte[] body, Func<string, string?> header) => Read(body, header, depth: 0);

    private static ChangeEnvelope Read(byte[] body, Func<string, string?> header, int depth)
    {
        var outer = new ChangeEnvelope(body, header("subject"), header("source"), header("id"), header(Spans.ParentHeader));
        try
        {
            using var json = JsonDocument.Parse(body.AsMemory(body.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0), Syntax);
            var root = json.RootElement;
            var data = depth < 2 ? DataOf(root) : null;
            var found = new ChangeEnvelope(
                body,
                (data is null ? null : Read(data, _ => null, depth + 1).Scenario)
                    ?? Text(root, "scenario") ?? Text(root, "subject") ?? outer.Scenario,
                Text(root, "source") ?? outer.Source,
                Text(root, "id") ?? outer.Id,
                Text(root, Spans.ParentHeader) ?? outer.TraceParent);

            // Dapr wraps whatever it was not told is a CloudEvent in one of its own.
            return Text(root, "type") == DaprWrapper && data is not null ? Read(data, found.Attribute, depth + 1) : found;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return outer with { SyntaxError = exception.Message };
        }
    }

    /// <summary>The request, for a change that came from a queue and so must name its scenario and itself.</summary>
    /// <exception cref="InputException">It does not.</exception>
    public ScenarioRequest ToRequest()
    {
        var flaw = (Scenario, Source, Id) switch
        {
            _ when Body.Length > InputLimits.MessageBytes => $"holds more than the limit of {InputLimits.MessageBytes >> 20} MB",
            (null, _, _) when SyntaxError is not null => $"is not valid JSON: {SyntaxError}",
            (null, _, _) => "names no scenario; give data.scenario",
            _ when !ScenarioName.IsValid(Scenario) => $"unknown scenario: {ScenarioName.Rule}",
            (_, null, _) or (_, _, null) => "needs a source and an id, by which a repeat is recognised",
            _ => Flaw,
        };
        return flaw is null
            ? new ScenarioRequest(VersionKind.Change, Scenario!, Source!, Id!) { Change = Body }
            : throw new InputException(new InputProblem("change", null, null, flaw));
    }

    public ScheduleRejected Rejection(string reason) =>
        new(ScenarioName.IsValid(Scenario) ? Scenario : null, IsPlain(Source) ? Source : null, IsPlain(Id) ? Id : null, reason);

    private static bool IsPlain(string? text) => text is null || (text.Length <= LongestAttribute && !text.Any(char.IsControl));

    private static byte[]? DataOf(JsonElement root) => (Field(root, "data"), Field(root, "data_base64")) switch
    {
        ({ ValueKind: JsonValueKind.String } text, _) => Encoding.UTF8.GetBytes(text.GetString()!),
        ({ ValueKind: JsonValueKind.Object } data, _) => Encoding.UTF8.GetBytes(data.GetRawText()),
        (_, { ValueKind: JsonValueKind.String } encoded) when encoded.TryGetBytesFromBase64(out var bytes) => bytes,
        _ => null,
    };

    private static JsonElement? Field(JsonElement value, string name) =>
        value.ValueKind == JsonValueKind.Object && value.TryGetProperty(name, out var field) ? field : null;

    private static string? Text(JsonElement value, string name) =>
        Field(value, name) is { ValueKind: JsonValueKind.String or JsonValueKind.Number } field && field.ToString() is { Length: > 0 } text
            ? text
            : null;

    private string? Attribute(string name) => name switch
    {
        "subject" => Scenario,
        "source" => Source,
        "id" => Id,
        _ => TraceParent,
    };
}
