using MathNet.Numerics.LinearAlgebra.Factorization;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Crew.Solvers.Linear;

/// <summary>The vectors at right angles to a matrix's columns. Householder QR bears the bad scaling near an optimum.</summary>
internal sealed class NullSpace(Matrix columns)
{
    private readonly QR<double>? factors = columns.ColumnCount == 0 ? null : columns.QR(QRMethod.Thin);

    public Vector Project(Vector vector) => factors is null ? vector : vector - (factors.Q * factors.Q.TransposeThisAndMultiply(vector));

    /// <summary>The combination of the columns that comes nearest to the vector.</summary>
    public Vector Multipliers(Vector vector) => factors?.Solve(vector) ?? Vector.Build.Dense(0);
}
