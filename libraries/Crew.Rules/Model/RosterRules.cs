using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>
/// The rules on one person's whole roster, besides the rests, nights and rolling limits that also hold within a pairing.
/// Days, months and years are the calendar's, at base. A duty's credit and flight time belong to the month of its report.
/// </summary>
public sealed record RosterRules
{
    [Minutes(0, Minutes.Day)]
    public int CreditPerDuty { get; init; }

    /// <summary>In a month.</summary>
    [Minutes(5 * Minutes.Hour, 31 * Minutes.Day)]
    public int? MaxCredit { get; init; }

    /// <summary>In a month.</summary>
    [Minutes(5 * Minutes.Hour, 31 * Minutes.Day)]
    public int? MaxFlightTime { get; init; }

    [Minutes(30 * Minutes.Hour, Minutes.Year)]
    public int? MaxFlightTimeAYear { get; init; }

    /// <summary>In a month. A day off is touched by no pairing, its layovers included, and by no ground duty.</summary>
    [Range(0, 28)]
    public int? MinDaysOff { get; init; }

    /// <summary>In a month: how many times two days off follow each other.</summary>
    [Range(0, 14)]
    public int? MinDoubleDaysOff { get; init; }

    /// <summary>In a row.</summary>
    [Range(1, 31)]
    public int? MaxWorkingDays { get; init; }

    /// <summary>The rest at base after a pairing holds the most nights that any step which applies asks for.</summary>
    public IReadOnlyList<HomeNights> NightsAfterTimeShift { get; init; } = [];

    public LongTripRest? AfterLongTrip { get; init; }

    public DisruptiveRules? Disruptive { get; init; }

    /// <summary>A duty's credit, from its flying plus the paid share of its deadhead time.</summary>
    public double Credit(double work) => work + CreditPerDuty;
}

/// <summary>
/// Local nights after at least <paramref name="Away"/> away, with a layover at least <paramref name="Difference"/> off base time.
/// </summary>
public sealed record HomeNights(
    [property: Minutes(30, Minutes.Day)] int Difference,
    [property: Minutes(0, 31 * Minutes.Day)] int Away,
    [property: Range(1, 14)] int Nights);

/// <summary>
/// After more than <paramref name="Over"/> away, and outside the base's theater: a rest that holds 01:00 to 07:00 so many times.
/// </summary>
public sealed record LongTripRest(
    [property: Minutes(Minutes.Day, 31 * Minutes.Day)] int Over,
    [property: Minutes(Minutes.Hour, 14 * Minutes.Day)] int Min,
    [property: Range(0, 14)] int Nights);
