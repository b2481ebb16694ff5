using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>
/// A duty runs from report to release. Its flight duty period (FDP) runs from report to the arrival of its last flown leg,
/// so a duty of deadheads alone has none.
/// </summary>
public sealed record DutyRules
{
    /// <summary>From report to the first departure.</summary>
    [Minutes(0, 6 * Minutes.Hour)]
    public int Report { get; init; }

    /// <summary>From the last arrival to release.</summary>
    [Minutes(0, 6 * Minutes.Hour)]
    public int Release { get; init; }

    [Minutes(0, Minutes.Day)]
    public int MinSit { get; init; }

    /// <summary>Replaces <see cref="MinSit"/>, when shorter, between two flown legs that follow each other on one aircraft.</summary>
    [Minutes(0, Minutes.Day)]
    public int? MinSitSameAircraft { get; init; }

    /// <summary>A longer gap between two legs ends the duty, and must then hold a legal rest.</summary>
    [Minutes(15, Minutes.Day)]
    public int MaxSit { get; init; } = 360;

    /// <summary>From report to release.</summary>
    [Minutes(Minutes.Hour, Minutes.Day), OffMeans(Minutes.Day)]
    public int MaxLength { get; init; } = 1440;

    /// <summary>Flown legs and deadheads.</summary>
    [Range(1, 24)]
    public int? MaxLegs { get; init; }

    /// <summary>Flown legs only.</summary>
    [Range(1, 24)]
    public int? MaxSectors { get; init; }

    /// <summary>Flying plus the paid share of deadhead time.</summary>
    [Minutes(Minutes.Hour, Minutes.Day)]
    public int? MaxWork { get; init; }

    /// <summary>For the basic crew, by report time on the body clock and by flown legs.</summary>
    public LimitTable? MaxFdp { get; init; }

    /// <summary>For the basic crew, by report time on the body clock and by flown legs.</summary>
    public LimitTable? MaxFlightTime { get; init; }
}
