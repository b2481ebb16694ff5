using System.ComponentModel.DataAnnotations;

namespace Crew.Contracts;

/// <summary>The <c>extra-flights</c> section of scenario.yaml.</summary>
public sealed record ExtraFlightSettings
{
    public CoverApproach Approach { get; init; } = CoverApproach.Dynamic;

    /// <summary>The dynamic approach's N: how many candidate pairings are kept for each leg.</summary>
    [Range(1, 10_000)]
    public int Candidates { get; init; } = 10;

    /// <summary>How many covers beyond the first earn the reward, for each extra flight.</summary>
    [Range(0, 9)]
    public int Spares { get; init; }

    /// <summary>What a spare cover is worth, in minutes of pay.</summary>
    [Range(0.0, 1e6)]
    public double SpareReward { get; init; } = 30;
}

public enum CoverApproach
{
    /// <summary>Keeps a limited number of candidates for each leg.</summary>
    Dynamic,

    /// <summary>Lists every cover and proves the optimum, where the schedule is small enough.</summary>
    Static,
}
