namespace Crew.Tests;

/// <summary>Where tests find the checkout's files and the data sets that can't be committed.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Sample(string name) => Path.Combine(Root, "samples", name);

    /// <summary>A file or folder under CREW_DATA. The calling test is skipped when it is absent.</summary>
    public static string ExternalData(string name)
    {
        var folder = Environment.GetEnvironmentVariable("CREW_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        var path = Path.GetFullPath(Path.Combine(folder, name));
        Assert.SkipUnless(Path.Exists(path), $"The data set {name} is absent; set CREW_DATA to the folder that holds it.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Crew.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("Tests must run inside the checkout.");
        return folder.FullName;
    }
}
