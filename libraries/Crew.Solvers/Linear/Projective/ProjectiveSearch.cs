using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>
/// Karmarkar's projective algorithm (1984) for: minimise cy where Ay = 0, sum y = 1 and y &gt;= 0, from the simplex's centre.
/// He assumes an optimum of 0. Todd and Burrell's sliding lower bound (1986), proven by dual prices, stands in for that.
/// </summary>
internal sealed class ProjectiveSearch
{
    /// <summary>In exact arithmetic every step lowers the potential by about a quarter or more.</summary>
    private const double LeastProgress = 0.01;

    private readonly Matrix rows;
    private readonly Vector costs;

    // Costs less priced rows give the same objective on the feasible set, and keep the projected vectors small and exact.
    private Vector prices;

    public ProjectiveSearch(Matrix rows, Vector costs)
    {
        (this.rows, this.costs) = (rows, costs);
        prices = Vector.Build.Dense(rows.RowCount);
        Point = Vector.Build.Dense(costs.Count, 1.0 / costs.Count);
        LowerBound = costs.Minimum();
    }

    public Vector Point { get; private set; }

    public double Cost => costs.DotProduct(Point);

    public double LowerBound { get; private set; }

    /// <summary>Moves to a better point. False when rounding leaves no step that helps.</summary>
    public bool Step()
    {
        // The projective map takes the point to the centre. There the rows are AD and the costs Dc, with D = diag(y).
        var nullSpace = new NullSpace(Matrix.Build.Dense(costs.Count, rows.RowCount, (j, i) => rows[i, j] * Point[j]));
        prices += nullSpace.Multipliers(ScaledExcess());
        RaiseLowerBound(nullSpace);

        // Projecting the centre too takes out the drift from Ay = 0 that earlier steps left.
        var centre = nullSpace.Project(Vector.Build.Dense(costs.Count, 1));
        var excess = nullSpace.Project(ScaledExcess());
        if (!(centre.Minimum() > 0.5 && excess.DotProduct(centre) > 0))
            return false;
        var direction = nullSpace.Project((excess.Sum() / excess.Count) - excess);
        if (Potential.BestAlong(excess, centre, direction) is not { Fall: > LeastProgress } step)
            return false;

        var moved = Point.PointwiseMultiply(centre + (step.Length * direction));
        Point = moved / moved.Sum();
        return true;
    }

    private Vector ReducedCosts(Vector at) => rows.RowCount == 0 ? costs : costs - rows.TransposeThisAndMultiply(at);

    private Vector ScaledExcess() => Point.PointwiseMultiply(ReducedCosts(prices) - LowerBound);

    /// <summary>Any prices prove that no point costs less than the least reduced cost. Try those that suit the highest bound.</summary>
    private void RaiseLowerBound(NullSpace nullSpace)
    {
        var (excess, loss) = (nullSpace.Project(ScaledExcess()), nullSpace.Project(Point));
        var rise = excess.Zip(loss).Where(pair => pair.Second > 0).Select(pair => pair.First / pair.Second).DefaultIfEmpty().Min();
        if (!(rise > 0))
            return;
        var better = prices - (rise * nullSpace.Multipliers(Point));
        if (ReducedCosts(better).Minimum() is var proven && proven > LowerBound)
            (prices, LowerBound) = (better, proven);
    }
}
