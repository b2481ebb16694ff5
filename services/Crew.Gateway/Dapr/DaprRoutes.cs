using Crew.Contracts;
using Crew.Platform;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Crew.Gateway;

/// <summary>The two routes that a Dapr sidecar calls to deliver schedule changes.</summary>
internal static class DaprRoutes
{
    public const string Topic = "schedule-changes";

    public static void Map(IEndpointRouteBuilder dapr)
    {
        dapr.MapGet("/subscribe", (ServerSettings settings) =>
            new[] { new { pubsubname = settings.DaprPubSub, topic = Topic, route = $"/dapr/{Topic}" } });
        dapr.MapPost($"/{Topic}", async (HttpRequest http, ScenarioDeskClient desk, ScenarioLedger ledger, CancellationToken cancel) =>
        {
            try
            {
                if (await TakeAsync(http, desk, ledger, cancel))
                    return new { status = "SUCCESS" };

                // The sidecar does not keep what is dropped, so the rejection event is its only record.
                Metrics.DeadLettered();
                return new { status = "DROP" };
            }
            catch (UnavailableException)
            {
                return new { status = "RETRY" };
            }
        });
    }

    private static async Task<bool> TakeAsync(HttpRequest http, ScenarioDeskClient desk, ScenarioLedger ledger, CancellationToken cancel)
    {
        var envelope = new ChangeEnvelope([], null, null, null, null);
        try
        {
            envelope = await Requests.ReadChangeAsync(http);
            return (await desk.SubmitAsync(envelope.ToRequest(), envelope.TraceParent, cancel)).IsStored();
        }
        catch (Exception exception)
            when (exception is InputException or BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge })
        {
            await ledger.RejectAsync(envelope.Rejection(exception.Message), cancel);
            return false;
        }
    }
}
