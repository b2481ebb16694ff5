using System.Text.Json;
using Crew.Contracts;

namespace Crew.Platform;

/// <summary>
/// The documents of one plan, found by their type and, where a plan has several of a type, by a part such as the crew fleet.
/// </summary>
public class PlanDocuments(IDocumentStore store, IEnumerable<DocumentReference> references)
{
    private readonly SortedDictionary<string, DocumentReference> byName =
        new(references.ToDictionary(reference => reference.Name), StringComparer.Ordinal);

    /// <summary>In order of their names.</summary>
    public IReadOnlyList<DocumentReference> References => [.. byName.Values];

    public T Get<T>(string? part = null)
        where T : class =>
        Find<T>(part) ?? throw new InvalidOperationException($"The plan has no {NameOf<T>(part)} document.");

    public T? Find<T>(string? part = null)
        where T : class => Reference<T>(part) is { } reference ? Read<T>(reference) : null;

    /// <summary>Every part of a type, in order of the parts' names.</summary>
    public IReadOnlyList<T> All<T>()
        where T : class
    {
        var prefix = NameOf<T>("");
        return [.. byName.Values.Where(reference => reference.Name.StartsWith(prefix, StringComparison.Ordinal)).Select(Read<T>)];
    }

    /// <summary>Stores a document under its type's name. Null, such as an input file that is absent, stores nothing.</summary>
    public void Put<T>(T? document, string? part = null)
        where T : class
    {
        if (document is not null)
            Add(Store(document, part));
    }

    /// <summary>Takes in a document that was exported with <see cref="Json"/>.</summary>
    public void Import(string name, byte[] json, string? inputs) => Add(new DocumentReference(name, store.Put(json), inputs));

    public byte[] Json(DocumentReference reference) => store.ReadJson(reference.Id);

    public DocumentReference? Reference<T>(string? part = null) => byName.GetValueOrDefault(NameOf<T>(part));

    private protected DocumentReference Store<T>(T document, string? part) =>
        new(NameOf<T>(part), store.Put(JsonSerializer.SerializeToUtf8Bytes(document, CrewJson.Options), document));

    private protected void Add(DocumentReference reference) => byName[reference.Name] = reference;

    private protected virtual T Read<T>(DocumentReference reference)
        where T : class => store.Read<T>(reference.Id);

    private static string NameOf<T>(string? part) =>
        JsonNamingPolicy.CamelCase.ConvertName(typeof(T).Name) + (part is null ? "" : $"/{part}");
}
