using Crew.Contracts;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>
/// Solves a small program by the NyorRauf transformation and the projective algorithm. It starts from the paper's U, enlarges U while
/// it binds and M while artificial variables remain, and settles infeasibility and unboundedness by programs of their own.
/// </summary>
public sealed class Karmarkar
{
    public const int MostRows = 400;
    public const int MostColumns = 4_000;

    private const double GapSought = 1e-10, GapAccepted = 2e-7, Growth = 10;
    private const int MostRounds = 16, MostSteps = 500;

    private readonly Action<KarmarkarStep>? log;
    private readonly CancellationToken stop;
    private readonly int sign;
    private int iterations;

    private Karmarkar(int sign, Action<KarmarkarStep>? log, CancellationToken stop) => (this.sign, this.log, this.stop) = (sign, log, stop);

    /// <param name="transformed">Is given the last program in Karmarkar's form that was solved for the optimum.</param>
    /// <exception cref="InputException">The program is too large for dense linear algebra.</exception>
    public static LinearSolution Solve(
        LinearProgram program,
        Action<KarmarkarStep>? log = null,
        Action<LinearProgram>? transformed = null,
        CancellationToken stop = default)
    {
        var standard = new Standardisation(program);
        if (standard.Size is var (rows, columns) && (rows > MostRows || columns > MostColumns))
        {
            var cause = $"has {rows:N0} rows and {columns:N0} columns with its slacks and bounds, "
                + $"and Karmarkar's method takes at most {MostRows:N0} and {MostColumns:N0}; use --method simplex";
            throw new InputException(new InputProblem(program.Name, null, null, cause));
        }

        var method = new Karmarkar(standard.Sign, log, stop);
        var (status, last) = method.Search(standard.Form(), KarmarkarGoal.Optimum);
        transformed?.Invoke(last.Problem.ToProgram());
        if (status != LinearStatus.Optimal)
            return LinearSolution.Without(status, method.iterations);

        // Digits past the ninth are the gap that an interior point leaves.
        var values = standard.Restore(last.Point);
        var objective = Math.Abs(last.Objective) <= last.Gap ? 0 : double.Parse($"{program.Objective(values):G9}");
        return new LinearSolution(status, objective, values, method.iterations);
    }

    private (LinearStatus Status, Round Last) Search(StandardForm form, KarmarkarGoal goal)
    {
        var (bound, penalty) = (NyorRauf.PaperBound(form), 100 * form.LargestCost);
        bool knownFeasible = goal != KarmarkarGoal.Optimum, knownBounded = knownFeasible;
        for (var number = 1; ; number++)
        {
            var round = Run(form, goal, bound, penalty);
            if (stop.IsCancellationRequested)
                return (LinearStatus.Stopped, round);

            // Rays have no length of their own, so any U will do for them.
            var (feasible, binds) = (form.IsSatisfiedBy(round.Point), round.Binds && goal != KarmarkarGoal.Ray);
            if (feasible && !binds)
                return (round.Converged ? LinearStatus.Optimal : LinearStatus.Imprecise, round);
            if (number == MostRounds)
                return (LinearStatus.Imprecise, round);

            // The first guesses at U and M are often just too small, so one failure is no cause for suspicion.
            knownFeasible |= feasible;
            if (number > 1 && !knownFeasible)
            {
                if (IsInfeasible(form))
                    return (LinearStatus.Infeasible, round);
                knownFeasible = true;
            }
            if (number > 1 && feasible && !knownBounded)
            {
                if (HasImprovingRay(form))
                    return (LinearStatus.Unbounded, round);
                knownBounded = true;
            }
            bound *= binds ? Growth : 1;
            penalty *= feasible ? 1 : binds ? Growth : Growth * Growth;
        }
    }

    private bool IsInfeasible(StandardForm form) =>
        Search(form.LeastViolation(), KarmarkarGoal.Feasibility) is (LinearStatus.Optimal, var least)
        && least.Objective - least.Gap > 1e-8 + (1e-12 * least.Problem.Bound);

    private bool HasImprovingRay(StandardForm form) =>
        Search(form.Rays(), KarmarkarGoal.Ray) is (LinearStatus.Optimal, var best)
        && best.Binds && best.Objective < -1e-8 * form.LargestCost;

    private Round Run(StandardForm form, KarmarkarGoal goal, double bound, double penalty)
    {
        var problem = new NyorRauf(form, bound, penalty);
        var search = new ProjectiveSearch(problem.Rows, problem.Costs);
        var (shownSign, leastScale) = (goal == KarmarkarGoal.Feasibility ? 1 : sign, Math.Min(1, form.LargestCost));
        for (var step = 0; step < MostSteps && !Within(GapSought) && !stop.IsCancellationRequested && search.Step(); step++)
        {
            iterations++;
            log?.Invoke(new KarmarkarStep(
                iterations, goal, bound, penalty, shownSign * Objective(), shownSign * problem.Objective(search.LowerBound)));
        }
        return new Round(problem, problem.Restore(search.Point), Objective(), Gap(), problem.Binds(search.Point), Within(GapAccepted));

        double Objective() => problem.Objective(search.Cost);
        double Gap() => Math.Abs(search.Cost - search.LowerBound) * bound;
        bool Within(double share) => Gap() <= share * Math.Max(leastScale, Math.Abs(Objective()));
    }

    /// <summary>Where the algorithm ended for one U and M, in the standard form's terms.</summary>
    private sealed record Round(NyorRauf Problem, Vector Point, double Objective, double Gap, bool Binds, bool Converged);
}
