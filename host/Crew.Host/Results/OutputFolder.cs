using System.Security.Cryptography;
using Crew.Contracts;

namespace Crew.Host;

/// <summary>
/// Replaces an earlier result with a new one. Every file is written aside first and then renamed into place, and a failed rename
/// puts the earlier files back. Of the earlier files, only those that this program wrote, and nobody edited since, are removed.
/// </summary>
internal static class OutputFolder
{
    /// <summary>Lists the files of the last result, in the format of sha256sum.</summary>
    public const string Manifest = ".crew-files";

    private const int HashLength = 64;

    /// <summary>Fails before a long solve rather than after it.</summary>
    public static void CheckUsable(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException(new InputProblem("--out", null, null, "needs a folder's name"));
        var existing = Path.GetFullPath(folder);
        while (!Path.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
            existing = parent;
        Guard(folder, () => Directory.CreateDirectory(StagingIn(existing)).Delete());
    }

    public static void Write(string folder, IReadOnlyList<OutputFile> files) => Guard(folder, () =>
    {
        var root = Directory.CreateDirectory(folder).FullName;
        var staging = StagingIn(root);
        var manifest = OutputFile.FromText(Manifest, string.Concat(files.Select(file => $"{Hash(file.Bytes)}  {file.Name}\n")));
        List<OutputFile> all = [.. files, manifest];
        var stale = Unedited(root).Except(all.Select(file => file.Name)).ToList();
        try
        {
            foreach (var file in all)
                File.WriteAllBytes(WithFolder(Inside(Path.Combine(staging, "new"), file.Name)), file.Bytes);
            Swap(root, staging, [.. all.Select(file => file.Name)], stale);
        }
        finally
        {
            if (Directory.Exists(staging))
                Directory.Delete(staging, recursive: true);
        }
    });

    private static void Swap(string root, string staging, List<string> fresh, List<string> stale)
    {
        var done = new Stack<(string From, string To)>();
        try
        {
            foreach (var name in stale.Concat(fresh).Where(name => File.Exists(Inside(root, name))))
                Move(Inside(root, name), Inside(Path.Combine(staging, "old"), name));
            foreach (var name in fresh)
                Move(Inside(Path.Combine(staging, "new"), name), Inside(root, name));
        }
        catch
        {
            foreach (var (from, to) in done)
                File.Move(to, from);
            throw;
        }

        void Move(string from, string to)
        {
            File.Move(from, WithFolder(to));
            done.Push((from, to));
        }
    }

    private static IEnumerable<string> Unedited(string root)
    {
        var manifest = Path.Combine(root, Manifest);
        return from line in File.Exists(manifest) ? File.ReadAllLines(manifest) : []
               where line.Length > HashLength + 2
               let name = line[(HashLength + 2)..]
               let path = Path.GetFullPath(name, root)
               where IsInside(root, path) && File.Exists(path) && Hash(File.ReadAllBytes(path)) == line[..HashLength]
               select name;
    }

    private static string Inside(string root, string name) =>
        Path.GetFullPath(name, root) is var path && IsInside(root, path)
            ? path
            : throw new InvalidOperationException($"The output file {name} would lie outside its folder.");

    private static bool IsInside(string root, string path) =>
        path.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private static string WithFolder(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private static string StagingIn(string folder) => Path.Combine(folder, $".crew-{Guid.NewGuid():N}");

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static void Guard(string folder, Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new InputProblem(folder, null, null, $"can't write the result there: {exception.Message}"));
        }
    }
}
