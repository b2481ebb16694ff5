using System.Text.Json.Serialization;

namespace Crew.Contracts;

/// <summary>A scenario's files by name, whether they came from a folder or an upload.</summary>
public sealed record ScenarioFiles(IReadOnlyDictionary<string, byte[]> Files)
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ssim", ".gz", ".zip", ".yaml", ".yml"];

    /// <summary>Where the files lie on this machine. Only then may a setting name a file that is not among them.</summary>
    [JsonIgnore]
    public string? Folder { get; init; }

    /// <param name="only">The tables to take, when not all are wanted.</param>
    /// <exception cref="InputException">The folder is missing, or one of its files is unreadable or too large.</exception>
    public static ScenarioFiles FromFolder(string path, params string[] only)
    {
        if (!Directory.Exists(path))
            throw new InputException(new InputProblem(path, null, null, File.Exists(path) ? "is a file, not a folder" : "no such folder"));
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var file in Directory.EnumerateFiles(path, "*", new EnumerationOptions { IgnoreInaccessible = true }))
        {
            var name = Path.GetFileName(file);
            var isOfficeLock = name.StartsWith("~$", StringComparison.Ordinal);
            var isWanted = only.Length == 0 || only.Any(table => Holds(name, table));
            if (!isOfficeLock && isWanted && Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
                files[name] = InputFile.FromPath(file).Bytes;
        }
        return new ScenarioFiles(files) { Folder = path };
    }

    /// <summary>The files that could hold a table: <c>crew</c> finds crew.csv and Crew.xlsx, but not crew.old.csv.</summary>
    public IReadOnlyList<InputFile> Named(string table) =>
        [.. Files.Where(file => Holds(file.Key, table)).Select(file => new InputFile(OwnName(file.Key, table), file.Value))];

    /// <summary>These files, with another one standing in for a table.</summary>
    public ScenarioFiles With(string table, InputFile file)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var (name, bytes) in Files.Where(other => !Holds(other.Key, table)))
            files[name] = bytes;
        files[Holds(file.Name, table) ? file.Name : $"{table}:{file.Name}"] = file.Bytes;
        return this with { Files = files };
    }

    /// <summary>A stand-in is kept as "table:name", so that messages can still call it by its own name.</summary>
    private static string OwnName(string name, string table) =>
        name.StartsWith($"{table}:", StringComparison.Ordinal) ? name[(table.Length + 1)..] : name;

    private static bool Holds(string name, string table)
    {
        if (OwnName(name, table) != name)
            return true;
        var parts = name.Split('.');
        return parts[0].Equals(table, StringComparison.OrdinalIgnoreCase)
            && parts.Skip(1).All(part => Extensions.Contains($".{part}", StringComparer.OrdinalIgnoreCase));
    }
}
