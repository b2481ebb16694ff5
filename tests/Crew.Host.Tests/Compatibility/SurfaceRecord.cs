using Crew.Tests;

namespace Crew.Host.Tests;

/// <summary>The files under Surface, each a list of promises, one a line. Recording adds lines and never takes one out.</summary>
internal static class SurfaceRecord
{
    private const string Switch = "CREW_RECORD_SURFACE";

    public static void AssertKept(string name, IEnumerable<string> promises)
    {
        var path = Path.Combine(Repository.Root, "tests", "Crew.Host.Tests", "Compatibility", "Surface", name);
        var current = promises.ToHashSet();
        if (Environment.GetEnvironmentVariable(Switch) == "1")
            File.WriteAllLines(path, current.Union(File.ReadAllLines(path)).Order(StringComparer.Ordinal));

        var recorded = File.ReadAllLines(path);
        List<string> gone = [.. recorded.Except(current)], added = [.. current.Except(recorded)];
        var difference = string.Join('\n', gone.Select(line => $"- {line}").Concat(added.Select(line => $"+ {line}")));
        Assert.True(gone is [], $"Users rely on what {name} records, and this was removed or changed:\n{difference}");
        Assert.True(added is [], $"This is new. To promise it, run the test with {Switch}=1 and commit {name}:\n{difference}");
    }
}
