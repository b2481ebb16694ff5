using System.Text.Json.Nodes;
using Crew.Contracts;
using Crew.Platform;
using Crew.Tables;

namespace Crew.Gateway;

internal sealed class FleetSection(PlanDocuments plan) : PlanSection
{
    public override bool IsPresent => plan.Reference<FleetPlan>() is not null;

    public override void Summarise(Summary summary)
    {
        var aircraft = plan.Get<FleetPlan>().Aircraft();
        summary.Figures["fleet"] = new JsonObject { ["aircraft"] = aircraft };
        summary.Line("Fleet", $"{aircraft:N0} aircraft");
    }

    public override IEnumerable<PlanFile> Files() => [new("rotations.csv", Rotations)];

    private string Rotations()
    {
        var (timetable, fleet) = (plan.Get<Timetable>(), plan.Get<FleetPlan>());
        var dated = fleet.Rotations.Count > 0;
        var legs = (dated ? timetable.Legs : timetable.Cycle?.Legs ?? []).ToDictionary(leg => leg.Key());
        return CsvFile.Write(
            (dated ? fleet.Rotations : fleet.CycleRotations).SelectMany(r => r.Legs, (rotation, key) => (Rotation: rotation, Leg: legs[key])),
            ("rotation", row => row.Rotation.Id),
            ("aircraft", row => row.Rotation.Type),
            ("flight", row => row.Leg.Flight),
            ("from", row => row.Leg.From),
            ("to", row => row.Leg.To),
            ("departure_utc", row => row.Leg.Departure),
            ("arrival_utc", row => row.Leg.Arrival));
    }
}
