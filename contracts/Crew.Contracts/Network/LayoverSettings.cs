using System.ComponentModel.DataAnnotations;

namespace Crew.Contracts;

/// <summary>The <c>layovers</c> section of scenario.yaml.</summary>
public sealed record LayoverSettings
{
    /// <summary>The minutes that a proposal may move any flight by.</summary>
    [Range(0, LegShift.Limit)]
    public int Retime { get; init; }

    /// <summary>The most seconds that the search takes.</summary>
    [Range(1.0, 86_400.0)]
    public double TimeLimit { get; init; } = 60;
}
