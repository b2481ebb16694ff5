using System.Text;
using Crew.Tests;
using CsCheck;

namespace Crew.Timetables.Tests;

public class TableTests
{
    private static readonly Column Id = Column.Required("id");
    private static readonly Column Name = Column.Optional("name");

    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["BOM"] = text => Bytes($"\ufeff{text}"),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes($"\ufeff{text.Replace(',', '\t')}"),
        ["UTF-16 without a mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["legacy code page"] = text => Encoding.Latin1.GetBytes($"Été à Zürich\n{text}"),
        ["semicolons and CRLF"] = text => Bytes($"sep=;\n{text}".Replace(',', ';').Replace("\n", "\r\n")),
        ["old Mac line ends"] = text => Bytes(text.Replace('\n', '\r')),
        ["capitals"] = text => Bytes(text.ToUpperInvariant()),
        ["small letters and spaces"] = text => Bytes(text.ToLowerInvariant().Replace(",", " ,\u00a0")),
        ["quotes"] = text => Bytes(string.Join('\n', text.TrimEnd().Split('\n').Select(line => $"\"{line.Replace(",", "\", \"")}\""))),
        ["title and empty rows"] = text => Bytes($"Summer schedule, draft 2,,\n\n{text.Replace("\n", ",,\n,,,\n")}"),
        ["other headers"] = text => Bytes(text.Replace("flight,from,to,days,departure,arrival", "Flight No.,Origin,Dest,DOW,STD,STA")),
        ["short headers"] = text => Bytes(text.Replace("flight,from,to,days,departure,arrival", "flt,orig,dest,freq,dep,arr")),
        ["times without colons"] = text => Bytes(text.Replace(",0", ",").Replace(":", "").Replace("1234567", "daily")),
        ["gzip"] = text => Packing.Gzip(Bytes(text)),
        ["zip"] = text => Packing.Zip(("table.csv", Bytes(text), 1), ("__MACOSX/._table.csv", [0], 1)),
        ["workbook"] = text => Packing.Workbook(text.Split('\n').Select(line => line.Split(','))),
    };

    public static TheoryData<string> WaysToSave => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(WaysToSave))]
    public void The_sample_reads_the_same_however_it_is_saved(string way)
    {
        var files = ScenarioFiles.FromFolder(Repository.Sample("anatolia"), "timetable", "stations", "scenario");
        var saved = new ScenarioFiles(files.Files.ToDictionary(
            file => file.Key,
            file => file.Key.EndsWith(".csv", StringComparison.Ordinal) ? Savings[way](Encoding.UTF8.GetString(file.Value)) : file.Value));

        var (expected, actual) = (ScenarioReader.Read(files).Timetable, ScenarioReader.Read(saved).Timetable);

        Assert.Equal(96 * 14, actual.Legs.Count);
        Assert.Equal(expected.Legs, actual.Legs);
        Assert.Equal(
            expected.Stations.Select(s => (s.Code, s.TimeZone, s.IsBase)), actual.Stations.Select(s => (s.Code, s.TimeZone, s.IsBase)));
    }

    [Fact]
    public void A_legacy_code_page_is_guessed_with_a_warning_or_named_by_a_setting()
    {
        var problems = new InputProblems();
        Assert.Equal("Zürich", Read(Encoding.Latin1.GetBytes("id,name\n1,Zürich"), problems).Rows[0].Text(Name));
        Assert.Contains("windows-1252", Assert.Single(problems.Warnings).Cause);

        var turkish = Read([.. Bytes("id,name\n1,"), 0xdd, .. Bytes("zmir")], new(), new() { Encoding = "windows-1254" });
        Assert.Equal("İzmir", turkish.Rows[0].Text(Name));
    }

    [Fact]
    public void A_damaged_character_does_not_turn_UTF8_into_another_code_page()
    {
        var problems = new InputProblems();
        Read([.. Bytes("id,name\n1,İğdır Şehit Bülent\n2,"), 0xff], problems);
        Assert.Equal(3, Assert.Single(problems.Errors).Row);
    }

    [Fact]
    public void Excels_own_dates_and_times_are_understood()
    {
        var workbook = Packing.Workbook(
        [
            ["flight", "from", "to", "date", "departure", "arrival", "aircraft"],
            ["XX1", "LIS", "FNC", new LocalDate(2027, 3, 4), Duration.FromMinutes(22 * 60 + 10), Duration.FromHours(24), 320],
            ["XX2", "LIS", "FNC", 46450, 23.3, Duration.FromMinutes(25 * 60 + 5), 321],
        ]);
        Assert.Equal(
            ["XX1 LIS-FNC 03-04 22:10 1:50 320", "XX2 LIS-FNC 03-04 23:30 1:35 321"],
            ScenarioReader.ReadSchedule(Files(workbook)).Schedule.Legs());
    }

    [Fact]
    public void A_workbook_that_counts_from_1904_has_the_same_times()
    {
        var workbook = Packing.Workbook(
            [
                ["flight", "from", "to", "date", "departure", "arrival"],
                ["XX1", "LIS", "FNC", "2027-03-04", Duration.FromHours(22.5), Duration.FromHours(24.25)],
            ],
            from1904: true);

        Assert.Equal(["XX1 LIS-FNC 03-04 22:30 1:45"], ScenarioReader.ReadSchedule(Files(workbook)).Schedule.Legs());
    }

    [Fact]
    public void Written_text_reads_back_as_it_was_and_never_starts_a_formula()
    {
        var texts = Gen.String[Gen.Char["=+-@'\",;\t\n a1İ"], 1, 8].Select(text => text.Trim()).Where(text => text != "");
        Check(texts, 2000, text =>
        {
            var csv = CsvFile.Write([text], ("id", _ => 1), ("name", value => value));
            Assert.DoesNotMatch("^id,name\n1,\"?[=+@-]", csv);
            Assert.Equal(text, Read(Bytes(csv), new()).Rows[0].Text(Name));
        });
    }

    [Theory]
    [InlineData("", 1, "is empty")]
    [InlineData("name\nx", 1, "column is missing")]
    [InlineData("id,name,ID\n1,a,2", 1, "keep one")]
    [InlineData("id,name\n1,\"two\nlines\"\n2,a,b", 4, "has 3 cells")]
    [InlineData("id,name\n1,a\n2,\"open\n3,b", 3, "never closed")]
    [InlineData("id,name\n1,\"open\n3,\"b\"", 2, "never closed")]
    public void A_broken_table_names_its_row_and_cause(string text, int row, string cause)
    {
        var problems = new InputProblems();
        Read(Bytes(text), problems);
        var error = Assert.Single(problems.Errors);
        Assert.Equal(("t.csv", row), (error.File, error.Row));
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void A_misspelt_optional_column_gets_a_warning()
    {
        var problems = new InputProblems();
        Read(Bytes("id,nmae\n1,a"), problems);
        Assert.Contains("nmae", Assert.Single(problems.Warnings).Cause);
    }

    private static Table Read(byte[] bytes, InputProblems problems, InputSettings? settings = null) =>
        Table.Read(new InputFile("t.csv", bytes), [Id, Name], problems, settings);
}
