namespace Crew.Solvers.Linear;

/// <summary>A row as MPS gives it: a sense (N, E, L or G), a right-hand side and perhaps a range.</summary>
internal sealed class MpsRow(string name, char sense)
{
    public string Name => name;

    public char Sense => sense;

    public Dictionary<int, double> Coefficients { get; } = [];

    public double? Side { get; set; }

    public double? Range { get; set; }

    public LinearRow ToRow()
    {
        var side = Side ?? 0;
        var width = Math.Abs(Range ?? double.PositiveInfinity);
        var (lower, upper) = sense switch
        {
            'E' => (side + Math.Min(Range ?? 0, 0), side + Math.Max(Range ?? 0, 0)),
            'L' => (double.IsFinite(side) ? side - width : double.NegativeInfinity, side),
            'G' => (side, double.IsFinite(side) ? side + width : double.PositiveInfinity),
            _ => (double.NegativeInfinity, double.PositiveInfinity),
        };
        return new LinearRow(name, lower, upper, [.. Coefficients.Select(entry => new LinearTerm(entry.Key, entry.Value))]);
    }
}
