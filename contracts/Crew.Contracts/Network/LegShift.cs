namespace Crew.Contracts;

/// <summary>A proposal that a leg leave and arrive so many minutes later, or earlier when negative.</summary>
public readonly record struct LegShift(LegKey Leg, int Minutes)
{
    /// <summary>The most minutes that a setting or a flag may allow.</summary>
    public const int Limit = 180;
}
