namespace Crew.Solvers.Linear;

/// <summary>A linear objective, minimised unless told otherwise, over bounded variables and bounded rows.</summary>
public sealed record LinearProgram(string Name, IReadOnlyList<LinearVariable> Variables, IReadOnlyList<LinearRow> Rows)
{
    public bool Maximise { get; init; }

    /// <summary>The objective's constant term.</summary>
    public double Offset { get; init; }

    public double Objective(IReadOnlyList<double> values) => Offset + Variables.Select((variable, j) => variable.Cost * values[j]).Sum();
}

/// <param name="IsInteger">The simplex method and Karmarkar's ignore it, and so solve the relaxation.</param>
public sealed record LinearVariable(
    string Name, double Cost, double Lower = 0, double Upper = double.PositiveInfinity, bool IsInteger = false);

/// <summary>Lower &lt;= the sum of the terms &lt;= upper. Either side may be infinite. Terms of one variable add up.</summary>
public sealed record LinearRow(string Name, double Lower, double Upper, IReadOnlyList<LinearTerm> Terms);

/// <param name="Variable">An index into the program's variables.</param>
public readonly record struct LinearTerm(int Variable, double Coefficient);
