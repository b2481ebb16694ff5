using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Crew.Tests;
using Dapr.Client.Autogen.Grpc.v1;

namespace Crew.Host.Tests;

/// <summary>Against a stand-in for the sidecar, which speaks Dapr's own Protocol Buffers messages.</summary>
public sealed class DaprTests
{
    [Fact]
    public async Task Changes_come_in_by_the_subscription_and_real_scenarios_are_announced_through_the_sidecar()
    {
        await using var sidecar = new Listener();
        await sidecar.StartAsync();
        await using var server = await TestServer.StartAsync(("DAPR_GRPC_ENDPOINT", sidecar.Url), ("APP_API_TOKEN", "token"));
        var api = server.Api;
        var subscription =
            JsonNode.Parse((await api.SendAsync(HttpMethod.Get, "/dapr/subscribe", null, ("dapr-api-token", "token"))).Body)![0]!;
        var route = (string)subscription["route"]!;
        Assert.Equal(("pubsub", "schedule-changes"), ((string?)subscription["pubsubname"], (string?)subscription["topic"]));
        await api.UploadAsync("summer", Shuttle.Files());
        await api.PlannedAsync(
            "trial", await api.AcceptAsync(HttpMethod.Post, "summer/copies", JsonContent.Create(new { name = "trial" })));
        var change = Shuttle.Event("summer", "1", Shuttle.Add(0));
        var wrapped = new JsonObject { ["type"] = "com.dapr.event.sent", ["source"] = "app", ["id"] = "other", ["data"] = change };

        Assert.Equal(HttpStatusCode.Unauthorized, (await api.SendAsync(HttpMethod.Post, route, new StringContent(change))).Status);
        Assert.Equal("SUCCESS", await DeliverAsync(change));
        Assert.Equal("SUCCESS", await DeliverAsync(wrapped.ToJsonString()));
        Assert.Equal("DROP", await DeliverAsync(Shuttle.Event("trial", "2", Shuttle.Cancel("Z9"))));
        Assert.Equal("DROP", await DeliverAsync("{ not json"));

        await Wait.UntilAsync(() =>
            Announced().Contains("crew.plan.published.v1 summer 2") && Announced().Contains("crew.schedule.rejected.v1"), () => "both");
        Assert.Equal(2, (int)(await api.JsonAsync("summer"))["version"]!);
        Assert.DoesNotContain(Announced(), line => line.Contains("trial", StringComparison.Ordinal));

        async Task<string?> DeliverAsync(string body) =>
            (string?)JsonNode.Parse(
                (await api.SendAsync(HttpMethod.Post, route, new StringContent(body), ("dapr-api-token", "token"))).Body)!["status"];

        IEnumerable<string> Announced() =>
            from call in sidecar.Messages("/PublishEvent").Select(bytes => PublishEventRequest.Parser.ParseFrom(bytes))
            where call is { PubsubName: "pubsub", Topic: "plans", DataContentType: "application/cloudevents+json" }
            let sent = JsonNode.Parse(call.Data.Span)!
            select $"{sent["type"]} {sent["subject"]} {sent["data"]!["version"]}".TrimEnd();
    }
}
