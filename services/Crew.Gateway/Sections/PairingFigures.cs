using System.Text.Json.Nodes;
using Crew.Contracts;

namespace Crew.Gateway;

/// <summary>The totals of one crew fleet or of several.</summary>
/// <param name="Bound">Null unless every fleet has one.</param>
internal sealed record PairingFigures(double Cost, double? Bound, int Pairings, int Duties, int Deadheads, int Uncovered, bool Stopped)
{
    public static PairingFigures Of(IReadOnlyList<AuditedFleet> fleets) => new(
        fleets.Sum(fleet => fleet.Audit.Cost),
        fleets.All(fleet => fleet.Plan.Bound is not null) ? fleets.Sum(fleet => fleet.Plan.Bound) : null,
        fleets.Sum(fleet => fleet.Plan.Pairings.Count),
        fleets.Sum(fleet => fleet.Audit.Pairings.Sum(pairing => pairing.Duties.Count)),
        fleets.Sum(fleet => fleet.Plan.Pairings.Sum(pairing => pairing.Legs.Count(leg => leg.Deadhead))),
        fleets.Sum(fleet => fleet.Plan.Uncovered.Count),
        fleets.Any(fleet => fleet.Plan.Stopped));

    public JsonObject ToJson() => new()
    {
        ["cost"] = Math.Round(Cost, 4),
        ["bound"] = Bound is { } bound ? Math.Round(bound, 4) : null,
        ["gapPercent"] = Gap.Percent(Cost, Bound) is { } gap ? Math.Round(gap, 4) : null,
        ["pairings"] = Pairings,
        ["duties"] = Duties,
        ["deadheads"] = Deadheads,
        ["uncoveredLegs"] = Uncovered,
        ["stopped"] = Stopped,
    };

    public string Counts() =>
        $"{Words.Count(Pairings, "pairing")}, {Words.Count(Duties, "duty", "duties")}, {Words.Count(Deadheads, "deadhead")}";

    public string Costs() => Bound is null ? $"cost {Cost:N0}" : $"cost {Cost:N0}, bound {Bound:N0}, gap {Gap.Percent(Cost, Bound):0.00}%";
}
