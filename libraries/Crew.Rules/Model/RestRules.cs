using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>A rest runs from release to the next report, and lasts at least as long as every rule that applies asks.</summary>
public sealed record RestRules
{
    [Minutes(Minutes.Hour, 7 * Minutes.Day)]
    public int Min { get; init; }

    /// <summary>Replaces <see cref="Min"/> at the home base, that is, between pairings.</summary>
    [Minutes(Minutes.Hour, 7 * Minutes.Day)]
    public int? MinAtBase { get; init; }

    /// <summary>At least this many times the length of the duty before it.</summary>
    [Range(0, 10)]
    public double TimesDuty { get; init; }

    /// <summary>Longer rests after longer duties.</summary>
    public IReadOnlyList<RestStep> AfterDuty { get; init; } = [];

    /// <summary>
    /// When a duty ends with a deadhead, and the time from report to its last arrival exceeds the basic crew's FDP limit
    /// for its flown legs (one, if none is flown), the rest is at least that time.
    /// </summary>
    public bool AfterLongDeadhead { get; init; }

    /// <summary>After a duty with extra pilots.</summary>
    [Minutes(Minutes.Hour, 7 * Minutes.Day)]
    public int? AfterAugmented { get; init; }

    public TimeShiftRest? AfterTimeShift { get; init; }

    public WeeklyRest? Weekly { get; init; }
}

/// <summary>A duty longer than <paramref name="Over"/> is followed by at least <paramref name="Min"/>.</summary>
public sealed record RestStep(
    [property: Minutes(Minutes.Hour, Minutes.Day)] int Over,
    [property: Minutes(Minutes.Hour, 7 * Minutes.Day)] int Min);

/// <summary>
/// A duty with a flown leg, whose first and last stations' clocks differ by <paramref name="Difference"/> or more at its report,
/// is followed by at least <paramref name="Min"/> away from base.
/// </summary>
public sealed record TimeShiftRest(
    [property: Minutes(30, Minutes.Day)] int Difference,
    [property: Minutes(Minutes.Hour, 7 * Minutes.Day)] int Min);

/// <summary>A long rest that must recur. Time before a pairing that is audited alone counts as free.</summary>
public sealed record WeeklyRest
{
    [Minutes(Minutes.Hour, 7 * Minutes.Day)]
    public int Min { get; init; }

    [Minutes(Minutes.Day, 31 * Minutes.Day)]
    public int Window { get; init; }

    /// <summary>
    /// False: the window before each FDP's report holds the whole rest.
    /// True: each duty's release comes at most a window after the end of such a rest.
    /// </summary>
    public bool BetweenRests { get; init; }

    /// <summary>Local nights (8 hours between 22:00 and 08:00, where the rest is taken) that the rest must hold.</summary>
    [Range(0, 7)]
    public int LocalNights { get; init; }
}
