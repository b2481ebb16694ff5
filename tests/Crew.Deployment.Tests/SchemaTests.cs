using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Crew.Deployment.Tests;

/// <summary>The schemas are other projects' files. They lie in the folder 'schemas' beside the one that CREW_DATA names.</summary>
public sealed class SchemaTests
{
    [Theory]
    [InlineData(Manifests.Production)]
    [InlineData(Manifests.Development)]
    public async Task Every_kubernetes_object_passes_its_schema(string folder)
    {
        var objects = await Manifests.KustomizeAsync(folder);

        Assert.NotEmpty(objects);
        foreach (var kind in objects.GroupBy(SchemaFileOf))
        {
            var schema = Schema(kind.Key);
            Assert.All(kind, each => Assert.Empty(Errors(schema, each)));
        }
    }

    [Fact]
    public void The_compose_file_and_its_components_pass_their_schemas()
    {
        Assert.Empty(Errors(Schema("compose/compose-spec.json"), Manifests.Compose(("CREW_API_KEY", "key"))));
        Assert.All(["deploy/compose/dapr/pubsub.yaml", "deploy/compose/dapr/secrets.yaml"], path =>
            Assert.Empty(Errors(Schema(SchemaFileOf(Manifests.Yaml(path))), Manifests.Yaml(path))));
    }

    [Fact]
    public void A_misspelt_field_does_not_pass()
    {
        var compose = Manifests.Compose(("CREW_API_KEY", "key"));
        compose.At("services.pairing")!["comand"] = "serve";
        var deployment = Manifests.Yaml("deploy/k8s/base/solvers.yaml");
        deployment["specs"] = new JsonObject();

        Assert.Contains(Errors(Schema("compose/compose-spec.json"), compose), error => error.Contains("comand", StringComparison.Ordinal));
        Assert.Contains(Errors(Schema(SchemaFileOf(deployment)), deployment), error => error.Contains("specs", StringComparison.Ordinal));
    }

    private static string SchemaFileOf(JsonNode manifest)
    {
        var (kind, api) = (manifest.Text("kind").ToLowerInvariant(), manifest.Text("apiVersion").Split('/'));
        return api switch
        {
            ["keda.sh" or "dapr.io", var version] => $"{api[0].Split('.')[0]}/{kind}_{version}.json",
            [var group, var version] => $"kubernetes/{kind}-{group.Split('.')[0]}-{version}.json",
            _ => $"kubernetes/{kind}-{api[0]}.json",
        };
    }

    /// <summary>Read as Draft 7 whatever the file says, so that no meta-schema is looked for online.</summary>
    private static JsonSchema Schema(string file)
    {
        var schema = JsonNode.Parse(File.ReadAllText(Repository.ExternalData($"../schemas/{file}")))!.AsObject();
        schema["$schema"] = "http://json-schema.org/draft-07/schema#";
        schema.Remove("$id");
        return JsonSchema.FromText(schema.ToJsonString(), new BuildOptions { Dialect = Dialect.Draft07, SchemaRegistry = new() });
    }

    private static List<string> Errors(JsonSchema schema, JsonNode manifest)
    {
        var result = schema.Evaluate(JsonSerializer.SerializeToElement(manifest), new() { OutputFormat = OutputFormat.List });
        var errors = (result.Details ?? [])
            .SelectMany(detail => detail.Errors ?? [], (detail, error) => $"{detail.InstanceLocation}: {error.Value}");
        return result.IsValid ? [] : [manifest.Text("metadata.name"), .. errors];
    }
}
