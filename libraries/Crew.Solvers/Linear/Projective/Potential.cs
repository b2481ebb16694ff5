using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>Karmarkar's potential, n ln(cy) - sum ln y. It falls as the cost does, and rises near the simplex's faces.</summary>
internal static class Potential
{
    /// <summary>The step with the lowest potential, which has one minimum along a line. Null when there is no room to move.</summary>
    public static (double Length, double Fall)? BestAlong(Vector costs, Vector start, Vector direction)
    {
        var (cost, slope) = (costs.DotProduct(start), costs.DotProduct(direction));
        var rates = direction.PointwiseDivide(start);
        if (!(slope < 0 && rates.Minimum() < 0))
            return null;

        // Stopping short of the nearest face keeps the point interior even when the line leads straight to an optimum.
        var (low, high) = (0.0, 0.99 * Math.Min(-1 / rates.Minimum(), -cost / slope));
        for (var halving = 0; halving < 30; halving++)
        {
            var middle = (low + high) / 2;
            var derivative = (costs.Count * slope / (cost + (middle * slope))) - rates.Sum(rate => rate / (1 + (middle * rate)));
            (low, high) = derivative < 0 ? (middle, high) : (low, middle);
        }
        return (low, rates.Sum(rate => Math.Log(1 + (low * rate))) - (costs.Count * Math.Log(1 + (low * slope / cost))));
    }
}
