using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>A pairing starts and ends at its base, and takes no rest there.</summary>
public sealed record PairingRules
{
    [Range(1, 16), OffMeans(16)]
    public int MaxDuties { get; init; } = 4;

    /// <summary>From the first report to the last release.</summary>
    [Minutes(2 * Minutes.Hour, 31 * Minutes.Day), OffMeans(31 * Minutes.Day)]
    public int MaxAway { get; init; } = 5760;
}
