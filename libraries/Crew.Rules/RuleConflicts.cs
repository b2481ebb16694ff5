namespace Crew.Rules;

/// <summary>Settings that are each in range but can't hold together. The optimisers rely on there being none.</summary>
internal static class RuleConflicts
{
    public static IEnumerable<(string Setting, string Cause)> In(RuleSet rules)
    {
        var duty = rules.Duty;
        if (duty.MinSit > duty.MaxSit)
            yield return ("duty.min-sit", $"is longer than duty.max-sit, {Minutes.Text(duty.MaxSit)}");
        if (rules.Rest.Min + duty.Report + duty.Release <= duty.MaxSit)
        {
            yield return ("rest.min", $"{Minutes.Text(rules.Rest.Min)}, with report and release, must be longer than duty.max-sit, "
                + $"{Minutes.Text(duty.MaxSit)}, or a sit can't be told from a rest");
        }
        if (duty.Report + duty.Release >= duty.MaxLength)
            yield return ("duty.max-length", "leaves no time between report and release");
        if (rules.Rest.Weekly is { } weekly && (weekly.Min == 0 || weekly.Min >= weekly.Window))
            yield return ("rest.weekly", "needs a min, and a window that is longer");
        if (rules.Nights is { } nights && nights.From == nights.Until % Minutes.Day)
            yield return ("nights", "needs a window: give from and until");
        if (rules.Acclimatisation is { Theater: not null, TimeZones: not null })
            yield return ("acclimatisation", "may go by theater or by time-zones, not both; switch one off");
        if (rules.Acclimatisation?.TimeZones?.Adapts is { } steps
            && steps.Zip(steps.Skip(1)).Any(pair => pair.First.UpTo >= pair.Second.UpTo))
            yield return ("acclimatisation.time-zones.adapts", "must be in rising order of up-to");
        if (rules.Augmentation?.Crews is { } crews && crews.DistinctBy(crew => (crew.ExtraPilots, crew.Facility)).Count() < crews.Count)
            yield return ("augmentation.crews", "lists one number of extra pilots twice for the same facility");
        foreach (var (name, limit) in rules.Rolling.Where(entry => entry.Value.Max > entry.Value.Window))
            yield return ($"rolling.{name}", $"max is longer than its window, {Minutes.Text(limit.Window)}");
    }
}
