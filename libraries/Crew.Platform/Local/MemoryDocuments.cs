using System.Collections.Concurrent;
using System.Text.Json;

namespace Crew.Platform;

public sealed class MemoryDocuments : IDocumentStore
{
    private readonly ConcurrentDictionary<string, byte[]> texts = new();

    // Documents of two types can have the same JSON.
    private readonly ConcurrentDictionary<(string Id, Type Type), object> objects = new();

    public string Put(byte[] json, object? document = null)
    {
        var id = IDocumentStore.IdOf(json);
        texts[id] = json;
        if (document is not null)
            objects[(id, document.GetType())] = document;
        return id;
    }

    public T Read<T>(string id)
        where T : class => (T)objects.GetOrAdd((id, typeof(T)), _ => JsonSerializer.Deserialize<T>(texts[id], CrewJson.Options)!);

    public byte[] ReadJson(string id) => texts[id];
}
