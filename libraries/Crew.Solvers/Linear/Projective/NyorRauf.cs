using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>
/// The transformation of Rauf, Nyor, Omolehin and Owolabi into Karmarkar's form: minimise cy where Ay = 0, sum y = 1 and y &gt;= 0,
/// with a feasible centre. The columns are y = x / U, then the slack of sum x &lt;= U, then one artificial variable for each row.
/// </summary>
internal sealed class NyorRauf
{
    private readonly StandardForm form;

    /// <param name="bound">U, the most that the variables may sum to.</param>
    /// <param name="penalty">M, the cost of an artificial variable.</param>
    public NyorRauf(StandardForm form, double bound, double penalty)
    {
        (this.form, Bound) = (form, bound);
        var real = form.Variables.Count + 1;
        Costs = Vector.Build.DenseOfEnumerable([.. form.Variables.Select(v => v.Cost), 0, .. form.Equations.Select(_ => penalty)]);
        Rows = Matrix.Build.Dense(form.Equations.Count, Costs.Count);
        foreach (var (i, equation) in form.Equations.Index())
        {
            var row = Vector.Build.Dense(Costs.Count, j => j < real ? -equation.Lower / bound : 0);
            foreach (var (j, coefficient) in equation.Terms)
                row[j] += coefficient;
            row[real + i] = -row.Sum();
            Rows.SetRow(i, row);
        }
    }

    public double Bound { get; }

    public Matrix Rows { get; }

    public Vector Costs { get; }

    /// <summary>The paper's U: the mean over the rows of the sum of ceiling |b / a|. It may cut off every feasible point.</summary>
    public static double PaperBound(StandardForm form) =>
        Math.Max(1, Math.Floor(form.Equations
            .Select(equation => equation.Terms.Sum(term => Math.Ceiling(Math.Abs(equation.Lower / term.Coefficient))))
            .DefaultIfEmpty()
            .Average()));

    public Vector Restore(Vector y) => y.SubVector(0, form.Variables.Count) * Bound;

    /// <summary>The standard form's objective at a point whose cost here is given.</summary>
    public double Objective(double cost) => (cost * Bound) + form.Offset;

    /// <summary>
    /// An interior method ends in the middle of the optimal face, so the bound's slack vanishes only if it must.
    /// If it does not, a larger U would change nothing.
    /// </summary>
    public bool Binds(Vector y) => y[form.Variables.Count] < 1e-3 / y.Count;

    public LinearProgram ToProgram()
    {
        string[] names = [.. form.Variables.Select(v => v.Name), "slack_U", .. form.Equations.Select(row => $"artificial_{row.Name}")];
        var rows = form.Equations.Select((equation, i) => new LinearRow(equation.Name, 0, 0, Terms(Rows.Row(i))));
        var simplex = new LinearRow("SUM", 1, 1, Terms(names.Select(_ => 1.0)));
        return new LinearProgram(
            $"NyorRauf_U={Bound}", [.. names.Select((name, j) => new LinearVariable(name, Costs[j]))], [.. rows, simplex]);

        static List<LinearTerm> Terms(IEnumerable<double> row) =>
            [.. row.Select((a, j) => new LinearTerm(j, a)).Where(t => t.Coefficient != 0)];
    }
}
