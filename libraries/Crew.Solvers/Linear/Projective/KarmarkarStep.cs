namespace Crew.Solvers.Linear;

/// <summary>One iteration of the projective algorithm.</summary>
/// <param name="Bound">U, the most that the variables may sum to.</param>
/// <param name="Penalty">M, the cost of an artificial variable.</param>
/// <param name="Objective">At the current point, with the artificial variables' cost.</param>
/// <param name="Limit">No point within U has a better objective.</param>
public sealed record KarmarkarStep(int Iteration, KarmarkarGoal Goal, double Bound, double Penalty, double Objective, double Limit);

/// <summary>What a run of iterations looks for.</summary>
public enum KarmarkarGoal
{
    Optimum,

    /// <summary>Any point that meets all rows; the objective is the amount by which they are missed.</summary>
    Feasibility,

    /// <summary>A direction in which the objective improves for ever.</summary>
    Ray,
}
