using System.Text.Json.Nodes;

namespace Crew.Deployment.Tests;

/// <summary>Finds things in manifests.</summary>
internal static class JsonPaths
{
    /// <summary>Follows a path such as <c>spec.containers.0.args</c>. Null where it ends early.</summary>
    public static JsonNode? At(this JsonNode? node, string path) =>
        path.Split('.').Aggregate(node, (from, step) => from is JsonArray items ? items[int.Parse(step)] : from?[step]);

    public static string Text(this JsonNode? node, string path) => $"{node.At(path)}";

    public static List<JsonNode> Items(this JsonNode? node, string path) => [.. node.At(path)?.AsArray().OfType<JsonNode>() ?? []];

    public static List<string> Texts(this JsonNode? node, string path) => node.Items(path).ConvertAll(item => $"{item}");

    public static Dictionary<string, string> Pairs(this JsonNode? node, string path) =>
        node.At(path)?.AsObject().ToDictionary(pair => pair.Key, pair => $"{pair.Value}") ?? [];

    public static List<JsonNode> OfKind(this List<JsonNode> objects, string kind) => objects.FindAll(each => each.Text("kind") == kind);

    public static JsonNode Named(this List<JsonNode> objects, string kind, string name) =>
        objects.OfKind(kind).Single(each => each.Text("metadata.name") == name);
}
