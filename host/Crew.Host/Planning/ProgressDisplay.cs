using Crew.Contracts;
using Crew.Platform;

namespace Crew.Host;

/// <summary>
/// Shows a run's jobs on standard error. On a terminal one line is redrawn in place. Otherwise there is a plain line when a
/// job's step changes, and every few seconds while its figures move. Either way, an ended job leaves one line.
/// </summary>
internal sealed class ProgressDisplay(TextWriter error, Func<TimeSpan> elapsed) : IDisposable
{
    private const string ClearLine = "\r\e[K";
    private static readonly TimeSpan PlainInterval = TimeSpan.FromSeconds(5);

    private readonly HashSet<(Stage, string)> ended = [];
    private (SolveProgress? Progress, TimeSpan At) shown;

    public bool IsTerminal { get; init; } =
        error == Console.Error && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public void Show(RunState run)
    {
        foreach (var job in run.Jobs.Where(job => job.Stage != Stage.Publish && !ended.Contains((job.Stage, job.Part))))
        {
            if (job.State != JobPhase.Running)
            {
                ended.Add((job.Stage, job.Part));
                error.WriteLine((IsTerminal ? ClearLine : "") + Line(job, CrewJson.Name(job.State)));
            }
            else if (IsTerminal)
            {
                // A line that wraps can't be redrawn.
                var line = Line(job, job.Progress?.Step ?? "started");
                error.Write(ClearLine + line[..Math.Min(line.Length, Math.Max(Console.WindowWidth, 40) - 1)]);
            }
            else if (job.Progress is { } progress && IsNews(progress))
            {
                shown = (progress, elapsed());
                error.WriteLine(Line(job, progress.Step));
            }
        }
    }

    public void Dispose()
    {
        if (IsTerminal)
            error.Write(ClearLine);
    }

    /// <summary>What follows a step's first word, such as a percentage, counts among its figures.</summary>
    private bool IsNews(SolveProgress progress) =>
        progress.Step.Split(' ')[0] != shown.Progress?.Step.Split(' ')[0]
            || (progress != shown.Progress && elapsed() - shown.At >= PlainInterval);

    private string Line(JobStatus job, string step)
    {
        var (cost, bound) = (job.Progress?.Cost, job.Progress?.Bound);
        string?[] figures =
        [
            cost is null ? null : $"cost {cost:N0}",
            bound is null ? null : $"bound {bound:N0}",
            Gap.Percent(cost, bound) is { } gap ? $"gap {gap:0.00}%" : null,
        ];
        var name = $"{CrewJson.Name(job.Stage)} {job.Part}";
        return $"{elapsed().TotalSeconds,6:0.0} s  {name,-12} {step,-12} {string.Join("  ", figures.OfType<string>())}".TrimEnd();
    }
}
