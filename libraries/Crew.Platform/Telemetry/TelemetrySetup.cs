using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Crew.Platform;

/// <summary>Logs go to standard error and metrics to /metrics. With an OTLP endpoint set, both go there too, with the traces.</summary>
internal static class TelemetrySetup
{
    private static readonly string[] EndpointSettings =
    [
        "OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT",
        "OTEL_EXPORTER_OTLP_LOGS_ENDPOINT",
    ];

    public static void AddTelemetry(this WebApplicationBuilder builder, string serviceName)
    {
        var levels = new ConfigurationBuilder().AddInMemoryCollection(new Dictionary<string, string?>
        {
            ["Logging:LogLevel:Default"] = "Warning",
            ["Logging:LogLevel:Crew"] = "Information",

            // A failed start is reported as the command's error, without a stack.
            ["Logging:LogLevel:Microsoft.Extensions.Hosting"] = "Critical",
        }).AddConfiguration(builder.Configuration).Build();
        builder.Logging
            .AddSimpleConsole(
                line => (line.SingleLine, line.UseUtcTimestamp, line.TimestampFormat) = (true, true, "yyyy-MM-ddTHH:mm:ss.fffZ "))
            .AddConsole(console => (console.LogToStandardErrorThreshold, console.FormatterName) =
                (LogLevel.Trace, levels["Logging:Console:FormatterName"] ?? "simple"))
            .AddConfiguration(levels.GetSection("Logging"));

        var version = typeof(TelemetrySetup).Assembly.GetName().Version?.ToString(3);
        var telemetry = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(serviceName, serviceVersion: version).AddEnvironmentVariableDetector())
            .WithTracing(tracing => tracing
                .AddSource(Spans.SourceName)
                .AddAspNetCoreInstrumentation(http => http.Filter = context =>
                    !context.Request.Path.StartsWithSegments("/health") && context.Request.Path != "/metrics"))
            .WithMetrics(metrics => metrics
                .AddMeter(Metrics.MeterName)
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation()
                .AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0));
        if (EndpointSettings.Any(setting => !string.IsNullOrEmpty(builder.Configuration[setting])))
            telemetry.WithLogging(_ => { }, logs => logs.IncludeFormattedMessage = true).UseOtlpExporter();
    }

    public static void MapMetrics(this WebApplication app) => app.MapPrometheusScrapingEndpoint();
}
