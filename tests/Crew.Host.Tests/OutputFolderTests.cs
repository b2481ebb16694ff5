using Crew.Contracts;
using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_new_result_removes_our_stale_files_and_keeps_foreign_and_edited_ones()
    {
        Write("old", "legs.csv", "roster.csv", "calendars/a.ics", "calendars/b.ics");
        folder.Write("notes.txt", "mine");
        folder.Write("calendars/b.ics", "edited");

        Write("new", "legs.csv");

        Assert.Equal([OutputFolder.Manifest, "calendars/b.ics", "legs.csv", "notes.txt"], Listing());
        Assert.Equal("new", folder.Read("legs.csv"));
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_leaves_the_earlier_result_whole()
    {
        Write("old", "legs.csv", "roster.csv");
        Directory.CreateDirectory(folder["pairings.csv"]);

        Assert.Throws<InputException>(() => Write("new", "legs.csv", "pairings.csv"));

        Assert.Equal([OutputFolder.Manifest, "legs.csv", "roster.csv"], Listing());
        Assert.Equal("old", folder.Read("legs.csv"));
    }

    [Fact]
    public void No_name_reaches_outside_the_folder()
    {
        Assert.Throws<InvalidOperationException>(() => OutputFolder.Write(folder["out"], [OutputFile.FromText("../../../x", "")]));
        Assert.Empty(Listing());
    }

    [Fact]
    public void A_file_in_the_place_of_the_folder_is_refused_before_solving() =>
        Assert.Throws<InputException>(() => OutputFolder.CheckUsable(folder.Write("out", "")));

    private void Write(string text, params string[] names) =>
        OutputFolder.Write(folder.Root, [.. names.Select(name => OutputFile.FromText(name, text))]);

    private IEnumerable<string> Listing() =>
        Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
}
