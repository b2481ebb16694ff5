using Crew.Tests;

namespace Crew.Host.Tests;

public class LpCommandTests
{
    private static readonly string Irs = Repository.Sample("irs-lp/irs.mps");

    [Theory]
    [InlineData("karmarkar")]
    [InlineData("simplex")]
    public async Task Either_method_solves_the_sample(string method)
    {
        var lp = (await CrewRun.Of("lp", Irs, "--method", method, "--json")).Json()["lp"]!;

        Assert.Equal(("optimal", 3183), ((string)lp["status"]!, Math.Round((double)lp["objective"]!, 6)));
    }

    [Fact]
    public async Task The_printed_transformed_problem_can_be_solved_in_its_turn()
    {
        using var folder = new TempFolder();
        var run = await CrewRun.Of("lp", Irs, "--transformed", "--iterations");

        var again = await CrewRun.Of("lp", folder.Write("form.mps", run.Output), "--method", "simplex", "--json");

        Assert.Contains("U 1130 ", run.Error);
        Assert.Equal(-3183 / 11300.0, (double)again.Json()["lp"]!["objective"]!, 1e-9);
    }

    [Theory]
    [InlineData("karmarkar", "L", "infeasible")]
    [InlineData("karmarkar", "G", "unbounded")]
    [InlineData("simplex", "L", "infeasible")]
    [InlineData("simplex", "G", "unbounded")]
    public async Task A_problem_without_an_optimum_is_named_and_exits_with_3(string method, string sense, string status)
    {
        using var folder = new TempFolder();
        var path = folder.Write("a.mps", $"ROWS\n N z\n {sense} r\nCOLUMNS\n x z -1 r 1\nRHS\n b r -1\nENDATA\n");

        var run = await CrewRun.Of("lp", path, "--method", method, "--json");

        Assert.Equal(3, run.Status);
        Assert.Contains($"\"status\": \"{status}\"", run.Output);
    }
}
