using System.Text.Json.Nodes;
using Crew.Contracts;
using Crew.Solvers.Linear;
using Crew.Tables;

namespace Crew.Host;

/// <summary>What <c>crew lp</c> prints and writes.</summary>
internal static class LpReport
{
    private const int ValuesPrinted = 50;

    public static JsonObject Summary(LinearSolution solution) => new()
    {
        ["status"] = $"{solution.Status}".ToLowerInvariant(),
        ["objective"] = solution.Objective,
        ["iterations"] = solution.Iterations,
    };

    public static string Text(LinearProgram program, LinearSolution solution)
    {
        var verdict = solution.Status switch
        {
            LinearStatus.Optimal => $"Optimal: the {(program.Maximise ? "maximum" : "minimum")} is {solution.Objective:G12}",
            LinearStatus.Infeasible => "Infeasible: no point meets all rows and bounds",
            LinearStatus.Unbounded => "Unbounded: the objective can improve without end",
            LinearStatus.Stopped => "Stopped before there was an answer",
            _ => "Imprecise: rounding errors kept this method from an answer; rescale the problem or try the other --method",
        };
        var used = program.Variables.Zip(solution.Values, (v, value) => (v.Name, Value: Math.Round(value, 6)))
            .Where(v => v.Value != 0)
            .ToList();
        return $"{verdict} ({solution.Iterations:N0} iterations).\n"
            + string.Concat(used.Take(ValuesPrinted).Select(variable => $"  {variable.Name,-12} {variable.Value,14:G8}\n"))
            + (used.Count > ValuesPrinted ? $"  and {used.Count - ValuesPrinted:N0} more; --out writes them all" : "");
    }

    public static string Text(KarmarkarStep step) =>
        $"{step.Iteration,4}  {$"{step.Goal}".ToLowerInvariant(),-11}  U {step.Bound,-9:G6} M {step.Penalty,-9:G6} "
        + $"objective {step.Objective,-17:G11} limit {step.Limit:G11}";

    public static IEnumerable<OutputFile> Files(LinearProgram program, LinearSolution solution, string? transformed)
    {
        if (solution.Status == LinearStatus.Optimal)
        {
            yield return OutputFile.FromText("solution.csv", CsvFile.Write(
                program.Variables.Zip(solution.Values),
                ("variable", pair => pair.First.Name),
                ("value", pair => CsvFile.Exact(pair.Second))));
        }
        if (transformed is not null)
            yield return OutputFile.FromText("transformed.mps", transformed);
    }
}
