namespace Crew.Rules;

/// <summary>The least rest that each rule asks for after a duty.</summary>
internal static class RestNeeded
{
    public static IEnumerable<(string Rule, double Minutes)> After(AuditedDuty duty, RuleSet rules, bool atBase)
    {
        var rest = rules.Rest;
        yield return atBase && rest.MinAtBase is { } home ? ("rest.min-at-base", home) : ("rest.min", rest.Min);
        if (rest.TimesDuty > 0)
            yield return ("rest.times-duty", rest.TimesDuty * duty.Length());
        if (rest.AfterDuty.Where(step => duty.Length() > step.Over).Max(step => (int?)step.Min) is { } stepped)
            yield return ("rest.after-duty", stepped);
        if (rest.AfterLongDeadhead && LongDeadhead(duty, rules) is { } travelled)
            yield return ("rest.after-long-deadhead", travelled);
        if (rest.AfterAugmented is { } augmented && duty.ExtraPilots > 0)
            yield return ("rest.after-augmented", augmented);
        if (rest.AfterTimeShift is { } shift && !atBase && duty.Sectors > 0
            && BodyClock.TimeDifference(duty.Start, duty.End, duty.Report) >= shift.Difference)
        {
            yield return ("rest.after-time-shift", shift.Min);
        }
    }

    private static int? LongDeadhead(AuditedDuty duty, RuleSet rules)
    {
        if (duty.Legs is not [.., { Deadhead: true } last])
            return null;
        var travelled = Minutes.Between(duty.Report, last.Leg.Arrival);
        return travelled > FlightLimits.BasicCrew(duty, rules).MaxFdp ? travelled : null;
    }
}
