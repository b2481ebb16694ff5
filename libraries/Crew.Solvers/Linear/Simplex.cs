using Google.OrTools.LinearSolver;

namespace Crew.Solvers.Linear;

/// <summary>The simplex method, by OR-Tools' GLOP.</summary>
public static class Simplex
{
    public static LinearSolution Solve(LinearProgram program, CancellationToken stop = default)
    {
        if (program.Variables.Any(variable => variable.Lower > variable.Upper) || program.Rows.Any(row => row.Lower > row.Upper))
            return LinearSolution.Without(LinearStatus.Infeasible, 0);

        var solution = Run(program, stop);
        if (solution.Status != LinearStatus.Infeasible)
            return solution;

        // GLOP's presolve calls an unbounded program infeasible too. Without costs, only an infeasible one stays so.
        var costless = Run(program with { Variables = [.. program.Variables.Select(variable => variable with { Cost = 0 })] }, stop);
        var status = costless.Status == LinearStatus.Optimal ? LinearStatus.Unbounded : costless.Status;
        return LinearSolution.Without(status, solution.Iterations + costless.Iterations);
    }

    private static LinearSolution Run(LinearProgram program, CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
            return LinearSolution.Without(LinearStatus.Stopped, 0);

        using var solver = Solver.CreateSolver("GLOP");
        var variables = program.Variables.Select(variable => solver.MakeNumVar(variable.Lower, variable.Upper, "")).ToArray();
        var objective = solver.Objective();
        objective.SetOptimizationDirection(program.Maximise);
        foreach (var (j, variable) in program.Variables.Index())
            objective.SetCoefficient(variables[j], variable.Cost);
        foreach (var row in program.Rows)
        {
            var constraint = solver.MakeConstraint(row.Lower, row.Upper);
            foreach (var (j, coefficient) in row.Terms)
                constraint.SetCoefficient(variables[j], constraint.GetCoefficient(variables[j]) + coefficient);
        }

        using var interruption = stop.Register(() => solver.InterruptSolve());
        switch (solver.Solve())
        {
            case Solver.ResultStatus.OPTIMAL:
                var values = Array.ConvertAll(variables, variable => variable.SolutionValue());
                return new LinearSolution(LinearStatus.Optimal, program.Objective(values), values, solver.Iterations());
            case Solver.ResultStatus.INFEASIBLE or Solver.ResultStatus.UNBOUNDED:
                return LinearSolution.Without(LinearStatus.Infeasible, solver.Iterations());
            default:
                var status = stop.IsCancellationRequested ? LinearStatus.Stopped : LinearStatus.Imprecise;
                return LinearSolution.Without(status, solver.Iterations());
        }
    }
}
