namespace Crew.Contracts;

public static class Gap
{
    /// <summary>How far a result may lie from the best possible, as a percentage of its own value. Null unless both are known.</summary>
    public static double? Percent(double? value, double? bound) =>
        (value, bound) is ({ } v, { } b) && double.IsFinite(v - b) ? (v == 0 ? 0 : 100 * Math.Abs((v - b) / v)) : null;
}
