namespace Crew.Solvers.Integer;

/// <param name="Proven">The values are optimal or, when there are none, no solution exists.</param>
/// <param name="Values">The best solution found.</param>
/// <param name="Bound">No solution has a lower objective.</param>
/// <param name="ReducedCosts">Given for a relaxation that was solved.</param>
public sealed record IntegerSolution(
    bool Proven, IReadOnlyList<double>? Values, double Bound, IReadOnlyList<double>? ReducedCosts = null);
