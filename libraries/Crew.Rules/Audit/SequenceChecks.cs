using NodaTime;

namespace Crew.Rules;

/// <summary>
/// The rules that look across many duties. They hold within a pairing, and again over a person's whole roster.
/// A stretch of ground duties alone is not judged: no roster could mend it.
/// </summary>
/// <param name="duties">In order of their report.</param>
internal sealed class SequenceChecks(RuleSet rules, IReadOnlyList<AuditedDuty> duties, Findings findings)
{
    /// <summary>The minutes worked before the horizon that count in a window, by the instant that it opens.</summary>
    public Func<RollingQuantity, Instant, double>? Earlier { get; init; }

    public DisruptiveRules? Disruptive { get; init; }

    public void Run()
    {
        if (rules.Rest.Weekly is { BetweenRests: true } recurring)
            TimeBetweenWeeklyRests(recurring);
        if (rules.Rest.Weekly is { BetweenRests: false } preceding)
            WeeklyRestBeforeEachFdp(preceding);
        if (rules.Nights is { } nights)
            ConsecutiveNights(nights);
        foreach (var (name, limit) in rules.Rolling)
            Rolling(name, limit);
    }

    private void TimeBetweenWeeklyRests(WeeklyRest weekly)
    {
        for (var (first, disrupting, i) = (0, 0, 0); i < duties.Count; i++)
        {
            disrupting += Disruptive?.Disrupts(duties[i]) == true ? 1 : 0;
            var least = disrupting >= Disruptive?.LongerRestAfter ? Math.Max(weekly.Min, Disruptive.LongerRest) : weekly.Min;
            var rested = i + 1 == duties.Count || (Minutes.Between(duties[i].Release, duties[i + 1].Report) >= least
                && HoldsNights(weekly, duties[i].Release, duties[i + 1].Report, duties[i]));
            if (!rested)
                continue;
            var since = duties[first].Report;
            if (duties.Take(first..(i + 1)).Any(duty => duty.Legs.Count > 0))
                findings.AtMost(
                    "rest.weekly", "the time without a weekly rest", since, Minutes.Between(since, duties[i].Release), weekly.Window);
            (first, disrupting) = (i + 1, 0);
        }
    }

    private void WeeklyRestBeforeEachFdp(WeeklyRest weekly)
    {
        for (var i = 0; i < duties.Count; i++)
        {
            if (duties[i].Sectors == 0)
                continue;
            var opens = duties[i].Report - Duration.FromMinutes(weekly.Window);
            var longest = 0;
            for (var j = i; j >= 0 && duties[j].Report > opens; j--)
            {
                var start = j == 0 ? opens : Instant.Max(opens, duties[j - 1].Release);
                if (j == 0 || HoldsNights(weekly, start, duties[j].Report, duties[j - 1]))
                    longest = Math.Max(longest, Minutes.Between(start, duties[j].Report));
            }
            findings.AtLeast("rest.weekly", "the longest rest in the window", opens, longest, weekly.Min);
        }
    }

    private void ConsecutiveNights(NightRules nights)
    {
        var run = new List<AuditedDuty>();
        for (var i = 0; i < duties.Count; i++)
        {
            if (duties[i].IsNight)
                run.Add(duties[i]);
            var ends = i + 1 == duties.Count
                || duties[i + 1] is { IsNight: false, Sectors: > 0 }
                || Minutes.Between(duties[i].Release, duties[i + 1].Report) >= nights.Break;
            if (!ends || run.Count == 0)
                continue;
            findings.AtMost(
                "nights.max-consecutive", "the run of night duties", run[0].Report, run.Count, nights.MaxConsecutive, RuleUnit.Count);
            foreach (var night in run.Count > 1 ? run : [])
            {
                findings.AtMost(
                    "nights.max-sectors-when-consecutive", "the number of sectors in the night duty", night.Report,
                    night.Sectors, nights.MaxSectorsWhenConsecutive, RuleUnit.Count);
            }
            run.Clear();
        }
    }

    // The fullest window closes as some period ends.
    private void Rolling(string name, RollingLimit limit)
    {
        var periods = duties.SelectMany(limit.PeriodsOf, (duty, period) => (period.Start, period.End, HasLegs: duty.Legs.Count > 0))
            .ToList();
        var (fullest, most, lastFlying) = (default(Instant), -1.0, Instant.MinValue);
        foreach (var (_, closes, hasLegs) in periods)
        {
            var opens = closes - Duration.FromMinutes(limit.Window);
            lastFlying = hasLegs ? closes : lastFlying;
            if (lastFlying <= opens)
                continue;
            var total = Earlier?.Invoke(limit.Of, opens) ?? 0;
            foreach (var period in periods)
                total += Math.Max(0, Minutes.Between(Instant.Max(opens, period.Start), Instant.Min(closes, period.End)));
            if (total > most)
                (fullest, most) = (opens, total);
        }
        var what = limit.Of switch
        {
            RollingQuantity.FlightTime => "the flight time in the window",
            RollingQuantity.Fdp => "the flight duty time in the window",
            _ => "the duty time in the window",
        };
        if (most >= 0)
            findings.AtMost($"rolling.{name}", what, fullest, most, limit.Max);
    }

    private static bool HoldsNights(WeeklyRest weekly, Instant start, Instant end, AuditedDuty before) =>
        weekly.LocalNights == 0 || LocalNights.End(start, weekly.LocalNights, before.End.Zone()) <= end;
}
