using System.Diagnostics.Metrics;
using Crew.Contracts;

namespace Crew.Platform;

internal static class Metrics
{
    public const string MeterName = "Crew";

    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.05, 0.1, 0.25, 0.5, 1, 2, 3, 5, 10, 30, 60, 120, 300, 600, 1200] };

    private static readonly Meter Meter = new(MeterName);

    private static readonly Histogram<double> StageDuration =
        Meter.CreateHistogram("crew.stage.duration", "s", "The time of one job of a stage.", advice: Seconds);

    public static void JobEnded(Stage stage, JobPhase outcome, double seconds) =>
        StageDuration.Record(seconds, new("stage", CrewJson.Name(stage)), new("outcome", CrewJson.Name(outcome)));
}
