using System.Diagnostics;
using Crew.Contracts;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace Crew.Platform;

/// <summary>Does one job: claims it, runs its handler on a thread of its own, watches over it, and commits what comes of it.</summary>
internal sealed partial class StageRunner(
    IRunStore runs, IDocumentStore documents, StageLimits limits, IClock clock, ILogger<StageRunner> log)
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(200);
    private static readonly string Worker = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <param name="abandon">Gives the job up unfinished, so that its message is delivered again.</param>
    public async Task RunAsync(Stage stage, PlanEvent message, Func<StageRun, IReadOnlyList<PlanEvent>> handler, CancellationToken abandon)
    {
        var (plan, job) = (message.Run, message.Job());
        var state = await runs.UpdateAsync(
            plan, run => run.Begin(stage, job.Part, Worker, clock.GetCurrentInstant(), message.Step(), message.Fleet()), abandon);
        if (state?.IsRunning(stage, job.Part) != true)
            return;

        var started = Stopwatch.GetTimestamp();
        Spans.Describe(plan.Scenario, plan.Version, job.Part);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(limits.Stop, abandon);
        stop.CancelAfter(state.StopRequested ? TimeSpan.Zero : limits.PerJob);
        var run = new StageRun(documents, plan, state, $"{CrewJson.Name(stage)} {job.Part}".TrimEnd(), limits, stop);
        var work = Task.Factory.StartNew(
            () => handler(run), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (await Task.WhenAny(work, Task.Delay(Heartbeat, CancellationToken.None)) != work)
            {
                state = await runs.UpdateAsync(plan, now => now.Report(stage, job.Part, run.Progress, clock.GetCurrentInstant()), abandon);
                if (state?.IsRunning(stage, job.Part) != true || state.StopRequested)
                    await stop.CancelAsync();
            }
        }
        finally
        {
            await stop.CancelAsync();
        }
        abandon.ThrowIfCancellationRequested();

        Func<RunState, RunState> end;
        try
        {
            var events = await work;
            var result = new JobResult([.. run.References.Except(plan.Documents)], events, run.Announcements, run.Progress, run.Reused);
            end = now => now.Complete(stage, job, result, clock.GetCurrentInstant());
            Spans.Describe(run.Progress);
        }
        catch (Exception exception)
        {
            var failure = RunFailure.Of(stage, exception);
            if (failure.Kind == FailureKind.Fault)
                LogFault(exception, stage, plan.Scenario, plan.Version);
            Activity.Current?.SetStatus(ActivityStatusCode.Error, failure.Reason);
            end = now => now.Fail(failure, job.Part, clock.GetCurrentInstant());
        }

        state = await runs.UpdateAsync(plan, end, abandon);
        var (outcome, seconds) = (state?.Job(stage, job.Part)?.State ?? JobPhase.Dropped, Stopwatch.GetElapsedTime(started).TotalSeconds);
        Metrics.JobEnded(stage, outcome, seconds);
        LogEnded(plan.Scenario, plan.Version, stage, job.Part, outcome, seconds);
    }

    [LoggerMessage(LogLevel.Error, "The {Stage} stage failed on {Scenario} version {Version}")]
    private partial void LogFault(Exception exception, Stage stage, string scenario, int version);

    [LoggerMessage(LogLevel.Information, "{Scenario} version {Version}: {Stage} {Part} {Outcome} in {Seconds:0.00} s")]
    private partial void LogEnded(string scenario, int version, Stage stage, string part, JobPhase outcome, double seconds);
}
