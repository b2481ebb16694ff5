using System.Runtime.InteropServices;
using Crew.Solvers.Linear;

namespace Crew.Solvers.Integer;

/// <summary>Minimises a bounded mixed-integer program on one thread, so that the answer repeats unless the deadline passes.</summary>
public static class IntegerSolver
{
    /// <param name="start">The values of some variables in a known solution.</param>
    /// <param name="nodes">
    /// Asks for a good solution soon rather than a proof: the search ends within 0.01% of its bound, or after so many nodes,
    /// which is a point that does not depend on the machine's speed.
    /// </param>
    public static IntegerSolution Solve(
        LinearProgram program, Deadline deadline, IReadOnlyList<LinearTerm>? start = null, int? nodes = null) =>
        Run(program, deadline, relaxed: false, highs =>
        {
            Set(highs, "mip_rel_gap", nodes is null ? 0 : 1e-4);
            if (nodes is not null)
            {
                Set(highs, "mip_max_nodes", nodes);
                Set(highs, "mip_pscost_minreliable", 0);
            }

            if (start is { Count: > 0 })
                Check(Highs.SetStart(highs, start.Count, [.. start.Select(s => s.Variable)], [.. start.Select(s => s.Coefficient)]));
        });

    /// <summary>Solves the linear relaxation to a vertex. The interior point method copes best with degenerate flows.</summary>
    public static IntegerSolution Relax(LinearProgram program, Deadline deadline) =>
        Run(program, deadline, relaxed: true, highs => Set(highs, "solver", "ipm"));

    private static IntegerSolution Run(LinearProgram program, Deadline deadline, bool relaxed, Action<nint> configure)
    {
        if (program.Maximise)
            throw new ArgumentException("The objective must be minimised.", nameof(program));
        if (deadline.HasPassed)
            return new(false, null, double.NegativeInfinity);

        Highs.Callback interrupt = (_, _, _, answer, _) => Marshal.WriteInt32(answer, deadline.HasPassed ? 1 : 0);
        var highs = Highs.Create();
        try
        {
            Set(highs, "output_flag", false);
            Set(highs, "threads", 1);
            Set(highs, "time_limit", Math.Min(deadline.SecondsLeft, int.MaxValue));
            SwitchOffPresolve(highs);
            Pass(highs, program, relaxed);
            configure(highs);
            Check(Highs.SetCallback(highs, interrupt, 0));
            foreach (var kind in Highs.Interrupts)
                Check(Highs.StartCallback(highs, kind));

            // A run that is cut short may report an error, so only the status of the model counts.
            _ = Highs.Run(highs);
            return Read(highs, program, relaxed || !program.Variables.Any(variable => variable.IsInteger));
        }
        finally
        {
            Highs.Destroy(highs);
            GC.KeepAlive(interrupt);
        }
    }

    /// <summary>
    /// The presolve of HiGHS 1.12 can loop for ever on a tight row, deaf to limits and interrupts. Restarts and three of the
    /// heuristics call it whatever the option says. Callers therefore leave constants out of their programs themselves.
    /// </summary>
    private static void SwitchOffPresolve(nint highs)
    {
        Set(highs, "presolve", "off");
        Set(highs, "mip_allow_restart", false);
        foreach (var heuristic in new[] { "rins", "rens", "root_reduced_cost" })
            Set(highs, $"mip_heuristic_run_{heuristic}", false);
    }

    private static void Pass(nint highs, LinearProgram program, bool relaxed)
    {
        var (variables, rows) = (program.Variables, program.Rows);
        var (starts, indices, values) = (new List<int>(), new List<int>(), new List<double>());
        var place = new int[variables.Count];
        Array.Fill(place, -1);
        foreach (var row in rows)
        {
            starts.Add(indices.Count);
            foreach (var (variable, coefficient) in row.Terms)
            {
                if (place[variable] < starts[^1])
                {
                    place[variable] = indices.Count;
                    indices.Add(variable);
                    values.Add(0);
                }

                values[place[variable]] += coefficient;
            }
        }

        // Without the offset, a relative gap measures only what the variables can change.
        Check(Highs.Pass(
            highs, variables.Count, rows.Count, indices.Count, Highs.RowWise, Highs.Minimise, offset: 0,
            [.. variables.Select(v => v.Cost)], [.. variables.Select(v => v.Lower)], [.. variables.Select(v => v.Upper)],
            [.. rows.Select(row => row.Lower)], [.. rows.Select(row => row.Upper)],
            [.. starts], [.. indices], [.. values], [.. variables.Select(v => v.IsInteger && !relaxed ? 1 : 0)]));
    }

    private static IntegerSolution Read(nint highs, LinearProgram program, bool linear)
    {
        var status = Highs.Status(highs);
        if (status is Highs.Infeasible or Highs.UnboundedOrInfeasible)
            return new(true, null, double.PositiveInfinity);
        var optimal = status == Highs.Optimal;
        if ((linear && !optimal) || Highs.IntInfo(highs, "primal_solution_status", out var found) != 0 || found != Highs.Feasible)
            return new(false, null, double.NegativeInfinity);

        var (values, reducedCosts) = (new double[program.Variables.Count], new double[program.Variables.Count]);
        Check(Highs.Solution(highs, values, reducedCosts, 0, 0));
        Check(Highs.DoubleInfo(highs, linear ? "objective_function_value" : "mip_dual_bound", out var bound));
        return new(optimal, values, program.Offset + bound, linear ? reducedCosts : null);
    }

    private static void Set(nint highs, string option, object value) => Check(Highs.SetOption(highs, option, $"{value}"));

    private static void Check(int status)
    {
        if (status == Highs.Error)
            throw new InvalidOperationException("The HiGHS solver refused a call.");
    }
}
