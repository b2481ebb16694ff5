using Crew.Contracts;
using Crew.Solvers.Linear;

namespace Crew.Solvers.Tests.Linear;

public class MpsTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("L", 3, 7, 10)]
    [InlineData("L", -3, 7, 10)]
    [InlineData("G", -3, 10, 13)]
    [InlineData("E", 3, 10, 13)]
    [InlineData("E", -3, 7, 10)]
    public void A_range_widens_a_row_as_the_format_says(string sense, int range, double lower, double upper)
    {
        var row = Read($"ROWS\n N z\n {sense} r\nCOLUMNS\n x r 1\nRHS\n b r 10\nRANGES\n w r {range}\nENDATA").Rows.Single();

        Assert.Equal((lower, upper), (row.Lower, row.Upper));
    }

    [Theory]
    [InlineData("UP b x 4", 0, 4, false)]
    [InlineData("UP x 4", 0, 4, false)]
    [InlineData("UP b x -4", -Infinity, -4, false)]
    [InlineData("UP b x 1e30", 0, Infinity, false)]
    [InlineData("LO b x -1.5D1", -15, Infinity, false)]
    [InlineData("LO b x -inf", -Infinity, Infinity, false)]
    [InlineData("FX b x 2", 2, 2, false)]
    [InlineData("FR b x", -Infinity, Infinity, false)]
    [InlineData("MI x", -Infinity, Infinity, false)]
    [InlineData("BV b x", 0, 1, true)]
    [InlineData("UI b x 9", 0, 9, true)]
    public void Every_type_of_bound_is_read(string line, double lower, double upper, bool whole) =>
        Assert.Equal(
            new LinearVariable("x", 1, lower, upper, whole),
            Read($"ROWS\n N z\nCOLUMNS\n x z 1\nBOUNDS\n {line}\nENDATA").Variables.Single());

    [Theory]
    [InlineData("OBJSENSE\n    MAX", true)]
    [InlineData("OBJSENSE\nMAX", true)]
    [InlineData("OBJSENSE MAXIMIZE", true)]
    [InlineData("objsense\r\n\tmin", false)]
    public void The_sense_may_stand_on_either_line(string sense, bool maximise) =>
        Assert.Equal(maximise, Read($"NAME\n{sense}\nROWS\n N z\nENDATA").Maximise);

    [Fact]
    public void Names_in_the_fixed_format_may_hold_blanks()
    {
        var program = Read("""
            * A comment
            NAME          FIXED
            ROWS
             N  THE COST
             G  ROW 1
            COLUMNS
                COL 1     THE COST           2.5   ROW 1               1.
            RHS
                          ROW 1               4.   THE COST           -7.
            ENDATA
            """);

        Assert.Equal(new LinearVariable("COL 1", 2.5), program.Variables.Single());
        Assert.Equal(17, Simplex.Solve(program, TestContext.Current.CancellationToken).Objective);
    }

    [Fact]
    public void Every_error_is_listed_with_its_line()
    {
        var error = Assert.Throws<InputException>(
            () => Read("ROWS\n N z\n Q r\nCOLUMNS\n x nowhere 1\n x z one\nQUADOBJ\n x x 1\nBOUNDS\n UP b x"));

        Assert.Equal([3, 5, 6, 7, 10, 10], error.Errors.Select(problem => problem.Row!.Value));
        Assert.Contains("\"nowhere\" is not in ROWS", error.Message);
        Assert.Contains("without ENDATA", error.Message);
    }

    [Fact]
    public void A_second_right_hand_side_is_left_out_with_a_warning()
    {
        var file = MpsReader.Read("a.mps", "ROWS\n N z\n L r\nCOLUMNS\n x r 1\nRHS\n one r 1\n two r 2\nENDATA");

        Assert.Equal(1, file.Program.Rows.Single().Upper);
        Assert.Equal(8, file.Warnings.Single().Row);
    }

    [Fact]
    public void What_is_written_reads_back_the_same()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var program = RandomPrograms.Mixed(seed);
            program = program with
            {
                Variables = [.. program.Variables.Select((v, j) => v with { Cost = v.Cost / 7, IsInteger = j % 3 == 1 })],
            };

            var read = Read(MpsWriter.Write(program));

            Assert.Equal((program.Name, program.Maximise, program.Offset), (read.Name, read.Maximise, read.Offset));
            Assert.Equal(program.Variables, read.Variables);
            Assert.Equal(
                program.Rows.Select(row => (row.Name, row.Lower, row.Upper)), read.Rows.Select(row => (row.Name, row.Lower, row.Upper)));
            Assert.Equal(program.Rows.SelectMany(row => row.Terms), read.Rows.SelectMany(row => row.Terms));
        }
    }

    [Fact]
    public void Names_that_would_break_the_file_are_made_safe_and_stay_distinct()
    {
        var program = new LinearProgram(
            "a\nb", [new("F1 IST", 1), new("F1\nIST", 2), new("", 3)], [new("COST", 1, 1, [new(0, 1), new(0, 1)])]);

        var read = Read(MpsWriter.Write(program));

        Assert.Equal([new("F1_IST", 1), new("F1_IST_2", 2), new LinearVariable("_", 3)], read.Variables);
        Assert.Equal([new LinearTerm(0, 2)], read.Rows.Single().Terms);
    }

    private static LinearProgram Read(string text) => MpsReader.Read("a.mps", text).Program;
}
