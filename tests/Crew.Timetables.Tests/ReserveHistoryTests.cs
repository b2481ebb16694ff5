namespace Crew.Timetables.Tests;

public class ReserveHistoryTests
{
    private static readonly CrewList TwoRanks = new([new("A", "IST", 1, "CPT"), new("B", "IST", 2, "FO")], [], []);

    private readonly InputProblems problems = new();

    [Fact]
    public void The_only_base_need_not_be_named_and_the_columns_choose_the_factors()
    {
        var history = Read("date,rank,reserves,Block Hours\n2027-01-01,cpt,1,10:30\n2027-01-02,CPT,0,9\n2027-01-03,CPT,2,12", TwoRanks)!;

        Assert.Empty(problems.Errors);
        Assert.Equal(["block_hours"], history.Factors);
        Assert.Equal(new ReserveUse("IST", "CPT", new(2027, 1, 1), 1, new(0, 0, 10.5, 0)), history.Days[0]);
    }

    [Theory]
    [InlineData("date,rank,reserves,on_duty\n2027-01-01,FO,1,9\n2027-01-02,FO,1,8", "row 2: too few rows of history: \"IST FO\" has 2")]
    [InlineData("date,reserves\n2027-01-01,1\n2027-01-02,1", "rank: this column is missing")]
    [InlineData("date,rank,reserves\n2027-01-01,FO,1\n2027-01-01,FO,1", "row 3, date: this base, rank and date are also in row 2")]
    [InlineData("date,rank,reserves\n2027-01-01,FO,1\n2027-01-02,FO,-1", "row 3, reserves")]
    public void A_history_that_cannot_be_used_is_refused_with_place_and_cause(string table, string message)
    {
        Read(table, TwoRanks);

        Assert.Contains(message, Assert.Single(problems.Errors).ToString());
    }

    [Fact]
    public void Rows_that_nobody_will_use_get_a_warning()
    {
        const string table = "date,base,rank,reserves\n2027-01-01,ESB,FO,1";

        Read(table, TwoRanks);
        Read(table, crew: null);

        Assert.Empty(problems.Errors);
        Assert.Collection(
            problems.Warnings,
            warning => Assert.Contains("no crew list", warning.Cause),
            warning => Assert.Contains("ESB FO", warning.Cause));
    }

    private ReserveHistory? Read(string table, CrewList? crew) =>
        ReserveHistoryFile.Read(new InputFile("reserve-history.csv", Bytes(table)), crew, new InputSettings(), problems);
}
