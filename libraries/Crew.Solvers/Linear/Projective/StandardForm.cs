using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>Minimise costs times x plus an offset, where each equation holds and x &gt;= 0. No equation follows from the others.</summary>
internal sealed record StandardForm(IReadOnlyList<LinearVariable> Variables, IReadOnlyList<LinearRow> Equations, double Offset = 0)
{
    private const double Tolerance = 1e-8;

    public double LargestCost => Variables.Select(variable => Math.Abs(variable.Cost)).Where(cost => cost > 0).DefaultIfEmpty(1).Max();

    public bool IsSatisfiedBy(Vector x) => Equations.All(equation =>
    {
        var terms = equation.Terms.Select(term => term.Coefficient * x[term.Variable]).ToList();
        return Math.Abs(terms.Sum() - equation.Lower) <= Tolerance * (1 + terms.Sum(Math.Abs));
    });

    /// <summary>The least total by which the equations must be missed. It is 0 exactly when this form is feasible.</summary>
    public StandardForm LeastViolation()
    {
        List<LinearVariable> variables = [.. Variables.Select(variable => variable with { Cost = 0 })];
        List<LinearRow> equations = [];
        foreach (var equation in Equations)
        {
            equations.Add(equation with { Terms = [.. equation.Terms, new(variables.Count, 1), new(variables.Count + 1, -1)] });
            variables.AddRange(new LinearVariable($"under_{equation.Name}", 1), new LinearVariable($"over_{equation.Name}", 1));
        }
        return new StandardForm(variables, equations);
    }

    /// <summary>The directions in which a feasible point can move for ever.</summary>
    public StandardForm Rays() => new(Variables, Independent(Equations.Select(row => row with { Lower = 0, Upper = 0 }), Variables.Count));

    /// <summary>Drops each equation that is a combination of earlier ones, by Gram-Schmidt. A contradicting one stays.</summary>
    public static List<LinearRow> Independent(IEnumerable<LinearRow> equations, int variables)
    {
        List<LinearRow> kept = [], all = [.. equations];
        var largestSide = all.Select(equation => Math.Abs(equation.Lower)).Append(1).Max();
        var basis = new List<Vector>();
        foreach (var equation in all)
        {
            var rest = Vector.Build.Dense(variables + 1);
            foreach (var (j, coefficient) in equation.Terms)
                rest[j] += coefficient;
            rest[variables] = equation.Lower / largestSide;
            var length = rest.L2Norm();

            // The second pass removes what rounding left of the first.
            foreach (var unit in basis.Concat(basis))
                rest -= unit * unit.DotProduct(rest);
            if (rest.L2Norm() <= 1e-12 * length)
                continue;
            basis.Add(rest.Normalize(2));
            kept.Add(equation);
        }
        return kept;
    }
}
