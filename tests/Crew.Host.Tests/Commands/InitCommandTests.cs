using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class InitCommandTests
{
    [Theory]
    [InlineData("anatolia")]
    [InlineData("island-hopper", "--sample", "island-hopper")]
    public async Task It_writes_a_sample_as_the_checkout_has_it(string sample, params string[] flags)
    {
        using var folder = new TempFolder();

        var run = await CrewRun.Of(["init", folder["new/scenario"], .. flags]);

        Assert.Equal(0, run.Status);
        Assert.Equal(Contents(Repository.Sample(sample)), Contents(folder["new/scenario"]));

        static Dictionary<string, string> Contents(string path) =>
            Directory.GetFiles(path).ToDictionary(file => Path.GetFileName(file), File.ReadAllText);
    }

    [Theory]
    [InlineData("", "is not empty")]
    [InlineData("timetable.csv", "is a file")]
    public async Task It_overwrites_nothing(string target, string cause)
    {
        using var folder = new TempFolder();
        var mine = folder.Write("timetable.csv", "mine");

        var run = await CrewRun.Of("init", folder[target]);

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
        Assert.Equal([mine], Directory.GetFileSystemEntries(folder.Root));
        Assert.Equal("mine", folder.Read("timetable.csv"));
    }
}
