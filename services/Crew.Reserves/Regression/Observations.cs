namespace Crew.Reserves;

/// <summary>A figure to explain and the factors that may explain it, all with one value for each row of a history.</summary>
public sealed record Observations(Series Target, IReadOnlyList<Series> Factors)
{
    public int Count => Target.Values.Count;

    /// <summary>One row for each coefficient, and one more to measure the error.</summary>
    public static int RowsNeeded(int factors) => factors + 2;
}

public sealed record Series(string Name, IReadOnlyList<double> Values);
