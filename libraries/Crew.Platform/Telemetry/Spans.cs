using System.Diagnostics;
using Crew.Contracts;

namespace Crew.Platform;

/// <summary>Traces. A parent always travels as a W3C <c>traceparent</c> text, so that it crosses tables as well as queues.</summary>
public static class Spans
{
    public const string SourceName = "Crew";

    internal const string ParentHeader = "traceparent";

    private static readonly ActivitySource Source = new(SourceName);

    public static string? CurrentParent => Activity.Current?.Id;

    /// <summary>Starts a span under a <c>traceparent</c>, or under the current span when that is missing or malformed.</summary>
    public static Activity? Start(string name, ActivityKind kind, string? parent, IEnumerable<string?>? links = null) =>
        Source.StartActivity(
            name, kind, Parse(parent), links: links?.Select(Parse).Where(c => c != default).Select(c => new ActivityLink(c)));

    /// <summary>Sets <c>crew.NAME</c> on the current span.</summary>
    public static void Tag(string name, object? value) => Activity.Current?.SetTag($"crew.{name}", value);

    public static void Describe(string scenario, int? version, string part = "")
    {
        Tag("scenario", scenario);
        Tag("version", version);
        Tag("crew_fleet", part == "" ? null : part);
    }

    public static void Describe(SolveProgress? progress)
    {
        if (progress is null)
            return;
        Tag("cost", progress.Cost);
        Tag("gap_percent", Gap.Percent(progress.Cost, progress.Bound));
    }

    private static ActivityContext Parse(string? parent) =>
        ActivityContext.TryParse(parent, null, isRemote: true, out var context) ? context : default;
}
