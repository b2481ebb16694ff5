using Crew.Contracts;
using Crew.Solvers.Linear;
using Crew.Tests;

namespace Crew.Solvers.Tests.Linear;

public class KarmarkarTests
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private static LinearProgram Irs => Read(Repository.Sample("irs-lp/irs.mps"));

    [Fact]
    public void The_IRS_problem_has_the_optimum_3183_at_a_larger_bound_than_the_papers()
    {
        var steps = new List<KarmarkarStep>();

        var solution = Karmarkar.Solve(Irs, steps.Add, stop: Stop);

        Assert.Equal(3183, solution.Objective);
        Assert.Equal(1130, steps[0].Bound);
        Assert.True(steps[^1].Bound > 2296);
        Assert.All(steps.Where(step => step.Bound == steps[^1].Bound), step => Assert.True(step.Limit >= 3183 - 1e-6));
    }

    [Theory]
    [InlineData(1121)]
    [InlineData(1130)]
    public void The_papers_own_bound_leaves_no_feasible_point(double bound)
    {
        var form = new Standardisation(Irs).Form();
        var leastSum = new LinearProgram("sum", [.. form.Variables.Select(variable => variable with { Cost = 1 })], form.Equations);
        var transformed = new NyorRauf(form, bound, penalty: 1).ToProgram();
        var withoutArtificials = transformed with
        {
            Variables = [.. transformed.Variables.Select(
                (variable, j) => j > form.Variables.Count ? variable with { Upper = 0 } : variable)],
        };

        Assert.InRange(Simplex.Solve(leastSum, Stop).Objective!.Value, 2296 - 1e-6, 2297);
        Assert.Equal(LinearStatus.Infeasible, Simplex.Solve(withoutArtificials, Stop).Status);
    }

    [Fact]
    public void The_transformed_problem_is_homogeneous_with_a_feasible_centre_and_the_same_optimum()
    {
        var transformed = new NyorRauf(new Standardisation(Irs).Form(), bound: 10_000, penalty: 1000).ToProgram();

        Assert.All(transformed.Rows.SkipLast(1), row => Assert.Equal((0, 0), (row.Lower, row.Upper)));
        Assert.All(transformed.Rows.SkipLast(1), row => Assert.Equal(0, row.Terms.Sum(term => term.Coefficient), 1e-12));
        Assert.Equal(-3183, Simplex.Solve(transformed, Stop).Objective!.Value * 10_000, 1e-5);
    }

    [Theory]
    [InlineData("afiro", -464.75314286)]
    [InlineData("sc50a", -64.575077059)]
    [InlineData("adlittle", 225494.96316)]
    [InlineData("kb2", -1749.9001299)]
    [InlineData("blend", -30.812149846)]
    public void Both_methods_find_the_Netlib_optima(string name, double optimum)
    {
        var program = Read(Repository.ExternalData($"netlib/{name}.mps"));

        Assert.Equal(optimum, Karmarkar.Solve(program, stop: Stop).Objective!.Value, 1e-7 * Math.Abs(optimum));
        Assert.Equal(optimum, Simplex.Solve(program, Stop).Objective!.Value, 1e-7 * Math.Abs(optimum));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void It_agrees_with_the_simplex_method_on_random_programs(int powersOfTen)
    {
        var statuses = new HashSet<LinearStatus>();
        for (var seed = 0; seed < 300; seed++)
            statuses.Add(AssertAgreement(RandomPrograms.Rescaled(RandomPrograms.Mixed(seed), seed, powersOfTen)));

        Assert.Equal([LinearStatus.Optimal, LinearStatus.Infeasible, LinearStatus.Unbounded], statuses.Order());
    }

    [Fact]
    public void It_agrees_with_the_simplex_method_on_set_partitioning_read_back_from_MPS()
    {
        var text = MpsWriter.Write(RandomPrograms.SetPartitioning(seed: 1, legs: 40, pairings: 150));

        Assert.Equal(LinearStatus.Optimal, AssertAgreement(MpsReader.Read("master.mps", text).Program));
    }

    [Fact]
    public void A_program_past_the_size_limit_is_refused()
    {
        var program = RandomPrograms.SetPartitioning(seed: 1, legs: Karmarkar.MostRows + 2, pairings: 10);

        Assert.Contains("use --method simplex", Assert.Throws<InputException>(() => Karmarkar.Solve(program, stop: Stop)).Message);
    }

    [Fact]
    public void A_stop_request_gives_no_answer()
    {
        using var source = new CancellationTokenSource();

        var solution = Karmarkar.Solve(Irs, _ => source.Cancel(), stop: source.Token);

        Assert.Equal((LinearStatus.Stopped, null, 1), (solution.Status, solution.Objective, solution.Iterations));
    }

    private static LinearStatus AssertAgreement(LinearProgram program)
    {
        var (expected, found) = (Simplex.Solve(program, Stop), Karmarkar.Solve(program, stop: Stop));
        Assert.Equal((program.Name, expected.Status), (program.Name, found.Status));
        if (expected.Objective is not { } optimum)
            return expected.Status;

        Assert.Equal(optimum, found.Objective!.Value, 1e-6 * Math.Max(1, Math.Abs(optimum)));
        foreach (var row in program.Rows)
            Assert.InRange(row.Terms.Sum(term => term.Coefficient * found.Values[term.Variable]), row.Lower - 1e-4, row.Upper + 1e-4);
        foreach (var (variable, value) in program.Variables.Zip(found.Values))
            Assert.InRange(value, variable.Lower - 1e-4, variable.Upper + 1e-4);
        return expected.Status;
    }

    private static LinearProgram Read(string path) => MpsReader.Read(path, File.ReadAllText(path)).Program;
}
