using Crew.Contracts;
using NodaTime;

namespace Crew.Rules;

/// <summary>The rules on one person's pairings and ground duties.</summary>
internal sealed class LineChecks(RosterPeriod period, CrewMember member, Findings findings)
{
    private readonly RosterRules rules = period.Rules.Roster;

    /// <param name="frozenAt">A pairing that had reported by then stays with its crew, whatever has become of them.</param>
    public void Run(IReadOnlyList<WorkBlock> pairings, Instant? frozenAt)
    {
        foreach (var pairing in pairings.Where(pairing => !(pairing.Report < frozenAt)))
        {
            Qualified(pairing);
            NotAbsent(pairing);
        }
        var blocks = pairings.Concat(period.GroundDutiesOf(member)).OrderBy(block => block.Report).ToList();
        RestAtBase(blocks);
        var start = period.StartFor(member);
        new SequenceChecks(period.Rules, [.. blocks.SelectMany(block => block.Duties).OrderBy(duty => duty.Report)], findings)
        {
            Earlier = (quantity, opens) => member.Past.Within(quantity, Minutes.Between(opens, start)),
            Disruptive = rules.Disruptive,
        }.Run();

        var working = new SortedSet<LocalDate>(blocks.SelectMany(block => block.Days()));
        var flying = pairings.SelectMany(pairing => pairing.Days()).ToList();
        MaxWorkingDays(working, flying);
        foreach (var month in flying.Select(day => day.ToYearMonth()).Distinct())
            DaysOff(month, working);
        var duties = pairings.SelectMany(pairing => pairing.Duties.Select(duty => (Date: pairing.DateAtBase(duty.Report), Duty: duty)))
            .ToList();
        foreach (var month in duties.GroupBy(duty => duty.Date.ToYearMonth(), duty => duty.Duty))
            MonthlyHours(month);
        foreach (var year in duties.GroupBy(duty => duty.Date.Year, duty => duty.Duty))
            YearlyHours(year);
    }

    private void Qualified(WorkBlock pairing)
    {
        if (pairing.Base.Code != member.Base)
            findings.Fault("base", $"{pairing} is based at {pairing.Base.Code}, not at {member.Base}");
        if (!RosterPeriod.IsQualified(member, pairing))
            findings.Fault("fleet", $"{pairing} needs the fleet {pairing.CrewFleet}");
        if (!period.Seats(pairing).ContainsKey(member.Rank))
            findings.Fault("rank", $"{pairing} has no seat for the rank {member.Rank}");
    }

    private void NotAbsent(WorkBlock pairing)
    {
        if (period.AbsencesOf(member).FirstOrDefault(pairing.Overlaps) is { } absence)
            findings.Fault("absence", $"{pairing} clashes with an absence ({absence.KindName()}) from {absence.Start:uuuu-MM-ddTHH:mm}Z");
    }

    // A ground duty between two pairings does not excuse the rest that the first one needs, so every pair is tried.
    private void RestAtBase(List<WorkBlock> blocks)
    {
        foreach (var (index, before) in blocks.Index())
        {
            foreach (var after in blocks.Skip(index + 1).Where(after => before.IsPairing || after.IsPairing))
            {
                if (after.Report < before.Release)
                {
                    if (before.IsPairing && after.IsPairing)
                        findings.Fault("overlap", $"{after} reports before {before} is released");
                    continue;
                }
                var (what, rest) = ($"the rest between {before} and {after}", Minutes.Between(before.Release, after.Report));
                foreach (var (rule, until) in HomeRest.After(before, period.Rules, rules.Disruptive?.StartsEarly(after.Duties[0]) == true))
                    findings.AtLeast(rule, what, before.Release, rest, Minutes.Between(before.Release, until));
                if (rest > 14 * Minutes.Day)
                    break;
            }
        }
    }

    private void MaxWorkingDays(SortedSet<LocalDate> working, List<LocalDate> flying)
    {
        foreach (var first in working.Where(day => !working.Contains(day.PlusDays(-1))))
        {
            var run = 1;
            while (working.Contains(first.PlusDays(run)))
                run++;
            if (flying.Exists(new DateInterval(first, first.PlusDays(run - 1)).Contains))
            {
                findings.AtMost(
                    "roster.max-working-days", "the run of working days", Start(first), run, rules.MaxWorkingDays, RuleUnit.Count);
            }
        }
    }

    private void DaysOff(YearMonth month, SortedSet<LocalDate> working)
    {
        var (off, doubles, run) = (0, 0, 0);
        foreach (var day in month.ToDateInterval())
        {
            run = working.Contains(day) ? 0 : run + 1;
            off += run > 0 ? 1 : 0;
            doubles += run > 0 && run % 2 == 0 ? 1 : 0;
        }
        var start = Start(month.OnDayOfMonth(1));
        findings.AtLeast("roster.min-days-off", "the number of days off in the month", start, off, rules.MinDaysOff, RuleUnit.Count);
        findings.AtLeast("personal.min-days-off", "the number of days off in the month", start, off, member.MinDaysOff, RuleUnit.Count);
        findings.AtLeast(
            "roster.min-double-days-off", "the number of double days off in the month", start, doubles, rules.MinDoubleDaysOff,
            RuleUnit.Count);
    }

    private void MonthlyHours(IGrouping<YearMonth, AuditedDuty> month)
    {
        var start = Start(month.Key.OnDayOfMonth(1));
        var earlier = month.Key == period.Horizon.Start.ToYearMonth() ? member.Past.ThisMonth : 0;
        var (credit, flying) = (earlier + month.Sum(duty => rules.Credit(duty.Work)), earlier + month.Sum(duty => duty.FlightTime));
        findings.AtMost("roster.max-credit", "the credit in the month", start, credit, rules.MaxCredit);
        findings.AtMost("personal.max-credit", "the credit in the month", start, credit, member.MaxCredit);
        findings.AtMost("roster.max-flight-time", "the flight time in the month", start, flying, rules.MaxFlightTime);
        findings.AtMost("personal.max-flight-time", "the flight time in the month", start, flying, member.MaxFlightTime);
    }

    private void YearlyHours(IGrouping<int, AuditedDuty> year) => findings.AtMost(
        "roster.max-flight-time-a-year", "the flight time in the year", Start(new LocalDate(year.Key, 1, 1)),
        (year.Key == period.Horizon.Start.Year ? member.Past.ThisYear : 0) + year.Sum(duty => duty.FlightTime), rules.MaxFlightTimeAYear);

    private Instant Start(LocalDate day) => period.BaseOf(member).Zone().AtStartOfDay(day).ToInstant();
}
