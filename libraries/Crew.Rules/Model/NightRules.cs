using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>
/// A night duty is one whose FDP overlaps the night window, read at the body clock's offset at report.
/// Night duties are consecutive when no other FDP and no rest of <see cref="Break"/> or more lies between them.
/// </summary>
public sealed record NightRules
{
    /// <summary>The minute of the day at which the window opens.</summary>
    [Minutes(0, Minutes.Day - 1)]
    public int From { get; init; }

    /// <summary>The minute of the day at which it has closed.</summary>
    [Minutes(0, Minutes.Day)]
    public int Until { get; init; }

    [Minutes(Minutes.Hour, 7 * Minutes.Day)]
    public int Break { get; init; } = 1800;

    [Range(1, 31)]
    public int? MaxConsecutive { get; init; }

    /// <summary>Flown legs in each of two or more consecutive night duties.</summary>
    [Range(1, 24)]
    public int? MaxSectorsWhenConsecutive { get; init; }
}
