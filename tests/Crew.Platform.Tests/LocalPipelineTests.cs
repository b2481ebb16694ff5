using Crew.Contracts;

namespace Crew.Platform.Tests;

public sealed class LocalPipelineTests
{
    [Theory]
    [InlineData("a", "x", false, "old")]
    [InlineData("a", "y", false, "old")]
    [InlineData("b", "x", false, "new")]
    [InlineData("a", "x", true, "new")]
    public async Task A_stage_solves_again_only_when_a_document_that_it_reads_changed(
        string read, string unread, bool reoptimise, string expected)
    {
        var first = await RunAsync("a", "x", null, false, _ => new Answer("old"));

        var second = await RunAsync(read, unread, first, reoptimise, _ => new Answer("new"));

        Assert.Equal(expected, second.Get<Answer>().Text);
    }

    [Fact]
    public async Task A_stage_that_finds_no_solution_ends_the_run_with_its_reason()
    {
        var failure = await Assert.ThrowsAsync<NoSolutionException>(
            () => RunAsync("a", "x", null, false, _ => throw new NoSolutionException("too few aircraft")));

        Assert.Equal("too few aircraft", failure.Message);
    }

    [Fact]
    public async Task A_fault_keeps_its_exception()
    {
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => RunAsync("a", "x", null, false, _ => throw new DivideByZeroException()));

        Assert.IsType<DivideByZeroException>(failure.InnerException);
    }

    [Fact]
    public async Task A_search_that_is_stopped_still_has_its_result_published()
    {
        var limits = new StageLimits { Remaining = () => TimeSpan.Zero };

        var plan = await RunAsync("a", "x", null, false, limits: limits, solve: run =>
        {
            run.UseShareOfTime(0.5);
            run.Stop.WaitHandle.WaitOne();
            return new Answer("best so far");
        });

        Assert.Equal("best so far", plan.Get<Answer>().Text);
    }

    private static async Task<PlanDocuments> RunAsync(
        string read, string unread, PlanDocuments? previous, bool reoptimise, Func<StageRun, Answer> solve, StageLimits? limits = null)
    {
        Service[] services =
        [
            new Service("network").On<TimetableChanged>(Stage.Network, (_, run) =>
            {
                run.Get<Question>("read");
                run.Solve(() => solve(run));
                return [new NetworkBuilt(run.Plan)];
            }),
            new Service("gateway").On<NetworkBuilt>(Stage.Publish, (_, _) => []),
        ];
        await using var pipeline = new LocalPipeline(services, limits ?? new StageLimits());
        PlanDocuments input = new(pipeline.Documents, []), earlier = new(pipeline.Documents, []);
        input.Put(new Question(read), "read");
        input.Put(new Question(unread), "unread");
        foreach (var reference in previous?.References ?? [])
            earlier.Import(reference.Name, previous!.Json(reference), reference.Inputs);

        var ended =
            await pipeline.RunAsync(new PlanRun("test", 1, input.References) { Previous = earlier.References, Reoptimise = reoptimise });
        return new PlanDocuments(pipeline.Documents, ended.Documents);
    }

    private sealed record Question(string Text);

    private sealed record Answer(string Text);
}
