using System.Text.Json;
using System.Text.Json.Nodes;
using Crew.Platform;
using Crew.Tests;
using Json.Schema;
using YamlDotNet.RepresentationModel;

namespace Crew.Cluster.Tests;

/// <summary>The published contracts. Every event that the tests of the separate services see is checked against them.</summary>
public sealed class EventContracts
{
    private static readonly string Folder = Path.Combine(Repository.Root, "contracts");

    private static readonly Dictionary<string, JsonSchema> Schemas = Directory.GetFiles(Path.Combine(Folder, "schemas"))
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path), path => JsonSchema.FromText(File.ReadAllText(path)));

    [Fact]
    public void The_AsyncAPI_document_names_the_real_exchanges_and_every_schema()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Path.Combine(Folder, "asyncapi.yaml"))));
        var root = yaml.Documents[0].RootNode;

        var addresses = ((YamlMappingNode)root["channels"]).Children.Values.Select(channel => $"{channel["address"]}");
        var messages = ((YamlMappingNode)root["components"]["messages"]).Children.Values;

        Assert.Equal([Topology.ScheduleChanges, Topology.Plans, "schedule-changes", "plans"], addresses);
        Assert.Equal(Schemas.Keys.Order(), messages.Select(message => $"{message["name"]}").Order());
        Assert.All(messages, message => Assert.Equal($"./schemas/{message["name"]}.json", $"{message["payload"]["$ref"]}"));
    }

    [Fact]
    public void A_change_without_its_flight_does_not_pass_the_schema()
    {
        var change = Shuttle.Cancel("A1");
        change.Remove("flight");

        Assert.False(Evaluate(JsonNode.Parse(Shuttle.Event("summer", "1", change))!).IsValid);
    }

    internal static void AssertValid(JsonNode cloudEvent) =>
        Assert.True(Evaluate(cloudEvent).IsValid, $"This breaks its schema: {cloudEvent}");

    private static EvaluationResults Evaluate(JsonNode cloudEvent) =>
        Schemas[(string)cloudEvent["type"]!].Evaluate(JsonSerializer.SerializeToElement(cloudEvent));
}
