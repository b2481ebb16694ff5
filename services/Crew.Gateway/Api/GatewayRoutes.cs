using Crew.Gateway.Pages;
using Crew.Platform;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using NodaTime;

namespace Crew.Gateway;

/// <summary>What the gateway adds to a served process.</summary>
internal static class GatewayRoutes
{
    public static void Configure(WebApplicationBuilder builder, ServerSettings settings)
    {
        builder.AddAccessControl(settings);
        builder.Services
            .AddProblemDetails()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => CrewJson.Configure(json.SerializerOptions))
            .AddOpenApi(openApi => openApi
                .AddDocumentTransformer((document, _, _) => Describe(document))
                .AddSchemaTransformer((schema, of, _) =>
                    Describe(schema, Nullable.GetUnderlyingType(of.JsonTypeInfo.Type) ?? of.JsonTypeInfo.Type)))
            .AddSingleton<Scenarios>()
            .AddSingleton<Requests>()
            .AddSingleton<IOutlet, DaprOutlet>()
            .AddSingleton<PlanGauges>();
    }

    public static void Map(WebApplication app)
    {
        app.Services.GetRequiredService<PlanGauges>().Observe();
        app.UseProblems();
        app.UseAccessControl();
        app.MapOpenApi();

        var scenarios = app.MapGroup("/api/v1/scenarios")
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        ScenarioRoutes.Map(scenarios.MapGroup("").WithTags("Scenarios"));
        VersionRoutes.Map(scenarios.MapGroup("/{name}").WithTags("Changes").ProducesProblem(StatusCodes.Status400BadRequest));
        PlanRoutes.Map(scenarios.MapGroup("/{name}/plans/{version}").WithTags("Plans"));
        PageRoutes.Map(app.MapGroup("").ExcludeFromDescription());
        DaprRoutes.Map(app.MapGroup("/dapr").ExcludeFromDescription());
    }

    private static Task Describe(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo { Title = "Crew", Version = "v1", Description = "Scenarios, schedule changes and plans." };
        document.AddComponent<IOpenApiSecurityScheme>(
            "bearer", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("bearer", document)] = [] }];
        return Task.CompletedTask;
    }

    /// <summary>Types with converters of their own would otherwise appear as "anything".</summary>
    private static Task Describe(OpenApiSchema schema, Type type)
    {
        if (type == typeof(Instant) || type == typeof(LocalDate))
            (schema.Type, schema.Format) = (JsonSchemaType.String, type == typeof(Instant) ? "date-time" : "date");
        return Task.CompletedTask;
    }
}
