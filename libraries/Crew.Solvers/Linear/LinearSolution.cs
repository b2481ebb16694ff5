namespace Crew.Solvers.Linear;

/// <param name="Objective">Null unless the status is optimal.</param>
/// <param name="Values">One for each variable; empty unless the status is optimal.</param>
public sealed record LinearSolution(LinearStatus Status, double? Objective, IReadOnlyList<double> Values, long Iterations)
{
    internal static LinearSolution Without(LinearStatus status, long iterations) => new(status, null, [], iterations);
}

public enum LinearStatus
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>The caller asked to stop before there was an answer.</summary>
    Stopped,

    /// <summary>Rounding errors kept the method from proving any answer.</summary>
    Imprecise,
}
