using Crew.Platform;

namespace Crew.Gateway;

internal static class PlanSections
{
    /// <summary>The sections that a plan has, in the order of its summary.</summary>
    /// <param name="previous">The plan that this one repairs.</param>
    public static IReadOnlyList<PlanSection> Of(PlanDocuments plan, PlanDocuments? previous)
    {
        var pairing = new PairingSection(plan, previous);
        PlanSection[] all =
        [
            new LegsSection(plan),
            new LayoverSection(plan),
            new FleetSection(plan),
            pairing,
            new ExtraFlightsSection(plan),
            new RosterSection(plan),
            new ReservesSection(plan),
            new ReportSection(plan, previous, pairing),
            new RecordSection(plan),
        ];
        return [.. all.Where(section => section.IsPresent)];
    }
}
