using NodaTime;

namespace Crew.Rules;

/// <summary>The rest at base that follows a pairing or a ground duty.</summary>
public static class HomeRest
{
    /// <summary>The earliest next report, by each rule that applies.</summary>
    /// <param name="beforeEarlyStart">The next duty is an early start.</param>
    public static IEnumerable<(string Rule, Instant Until)> After(WorkBlock block, RuleSet rules, bool beforeEarlyStart)
    {
        foreach (var (rule, minutes) in RestNeeded.After(block.Duties[^1], rules, atBase: true))
            yield return (rule, block.Release + Duration.FromMinutes(Math.Ceiling(minutes - 1e-6)));
        if (!block.IsPairing)
            yield break;
        if (NightsAfterTimeShift(block, rules.Roster) is { } nights)
            yield return ("roster.nights-after-time-shift", LocalNights.End(block.Release, nights, block.Base.Zone()));
        if (AfterLongTrip(block, rules) is { } recovered)
            yield return ("roster.after-long-trip", recovered);
        if (BackOnBaseTime(block, rules.Acclimatisation) is { } adapted)
            yield return ("acclimatisation", adapted);
        if (beforeEarlyStart && rules.Roster.Disruptive?.EndsLate(block.Duties[^1]) == true)
            yield return ("roster.disruptive", LocalNights.End(block.Release, 1, block.Base.Zone()));
    }

    private static int? NightsAfterTimeShift(WorkBlock block, RosterRules rules)
    {
        if (rules.NightsAfterTimeShift.Count == 0)
            return null;
        var difference = block.Duties.Max(duty => BodyClock.TimeDifference(block.Base, duty.End, duty.Release));
        var away = Minutes.Between(block.Report, block.Release);
        return rules.NightsAfterTimeShift.Where(step => difference >= step.Difference && away >= step.Away).Max(step => (int?)step.Nights);
    }

    private static Instant? AfterLongTrip(WorkBlock block, RuleSet rules)
    {
        if (rules.Roster.AfterLongTrip is not { } rest || Minutes.Between(block.Report, block.Release) <= rest.Over
            || block.Duties.All(duty => BodyClock.AreNear(rules.Acclimatisation, block.Base, duty.End, duty.Release)))
        {
            return null;
        }
        var released = block.Release.InZone(block.Base.Zone());
        var lastMorning = released.Date.PlusDays(rest.Nights - (released.TimeOfDay <= new LocalTime(1, 0) ? 1 : 0));
        var woken = released.Zone.AtLeniently(lastMorning + new LocalTime(7, 0)).ToInstant();
        return Instant.Max(block.Release + Duration.FromMinutes(rest.Min), rest.Nights > 0 ? woken : block.Release);
    }

    // Every pairing is built for a crew that is acclimatised to its base, so one that adapted elsewhere must first adapt back.
    private static Instant? BackOnBaseTime(WorkBlock block, Acclimatisation? rules)
    {
        var clock = block.Duties[^1].Clock;
        if (BodyClock.AreNear(rules, clock.Home, block.Base, block.Release))
            return null;
        if (rules?.Theater is { } theater)
            return block.Release + Duration.FromMinutes(Math.Min(theater.AfterRest, theater.AfterStay));
        var difference = BodyClock.TimeDifference(clock.Home, block.Base, block.Release);
        return rules?.TimeZones?.Adapts.FirstOrDefault(step => difference <= step.UpTo) is { } adapts
            ? (clock.Since ?? block.Release) + Duration.FromMinutes(adapts.After)
            : null;
    }
}
