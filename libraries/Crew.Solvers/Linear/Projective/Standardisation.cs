using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>Rewrites any program with equations and non-negative variables only, and maps a solution back.</summary>
internal sealed class Standardisation
{
    private readonly List<LinearVariable> variables = [];
    private readonly List<LinearRow> equations = [];

    // Each of the program's variables is a constant plus signed standard ones.
    private readonly List<(double Shift, LinearTerm[] Parts)> substitutes = [];
    private readonly double offset;

    public Standardisation(LinearProgram program)
    {
        Sign = program.Maximise ? -1 : 1;
        foreach (var (name, cost, lower, upper, _) in program.Variables)
        {
            substitutes.Add(
                lower == upper ? (lower, [])
                : double.IsFinite(lower) ? (lower, [Add(name, cost, 1)])
                : double.IsFinite(upper) ? (upper, [Add(name, cost, -1)])
                : (0, [Add($"{name}+", cost, 1), Add($"{name}-", cost, -1)]));
        }
        offset = Sign * program.Objective([.. substitutes.Select(substitute => substitute.Shift)]);

        var implied = Enumerable.Repeat(double.PositiveInfinity, variables.Count).ToArray();
        foreach (var row in program.Rows)
        {
            var shift = row.Terms.Sum(term => term.Coefficient * substitutes[term.Variable].Shift);
            List<LinearTerm> terms = [.. from term in row.Terms
                                         where term.Coefficient != 0
                                         from part in substitutes[term.Variable].Parts
                                         select part with { Coefficient = part.Coefficient * term.Coefficient }];
            AddRow(row.Name, terms, Shifted(row.Lower, shift), Shifted(row.Upper, shift));
            if (terms.All(term => term.Coefficient > 0))
                terms.ForEach(term => implied[term.Variable] = Math.Min(implied[term.Variable], (row.Upper - shift) / term.Coefficient));
        }

        // An upper bound costs a row, unless a row implies it, as in set partitioning.
        foreach (var (variable, (_, parts)) in program.Variables.Zip(substitutes))
        {
            var width = variable.Upper - variable.Lower;
            if (parts is [var part] && width < implied[part.Variable])
                AddRow($"upper_{variable.Name}", parts, double.NegativeInfinity, width);
        }
    }

    /// <summary>The standard objective times this is the program's.</summary>
    public int Sign { get; }

    public (int Rows, int Columns) Size => (equations.Count, variables.Count);

    public StandardForm Form() => new(variables, StandardForm.Independent(equations, variables.Count), offset);

    public double[] Restore(Vector x) =>
        [.. substitutes.Select(substitute => substitute.Shift + substitute.Parts.Sum(part => part.Coefficient * x[part.Variable]))];

    // What is left when a side and its shift cancel is rounding, and must not pass for a contradiction.
    private static double Shifted(double side, double shift) => Math.Abs(side - shift) <= 1e-13 * Math.Abs(shift) ? 0 : side - shift;

    private LinearTerm Add(string name, double cost, int direction)
    {
        variables.Add(new LinearVariable(name, Sign * cost * direction));
        return new LinearTerm(variables.Count - 1, direction);
    }

    private void AddRow(string name, IReadOnlyList<LinearTerm> terms, double lower, double upper)
    {
        if (lower == upper)
        {
            equations.Add(new LinearRow(name, lower, lower, terms));
            return;
        }
        if (double.IsFinite(upper))
            equations.Add(new LinearRow(name, upper, upper, [.. terms, Add($"slack_{name}", 0, 1)]));
        if (double.IsFinite(lower))
            equations.Add(new LinearRow(name, lower, lower, [.. terms, Add($"surplus_{name}", 0, -1)]));
    }
}
