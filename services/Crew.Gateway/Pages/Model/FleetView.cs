using Crew.Contracts;

namespace Crew.Gateway.Pages;

/// <param name="Dropped">Optional legs that are not flown.</param>
internal sealed record FleetView(IReadOnlyList<RotationView> Rotations, int[] Ferries, int[] Dropped, RetimingView? Retiming)
{
    public static FleetView Of(Timetable timetable, FleetPlan plan, bool byDate, LegPlaces places) => new(
        [
            .. (byDate ? plan.Rotations : plan.CycleRotations)
                .Select(rotation => new RotationView(rotation.Id, rotation.Type, rotation.Aircraft, places.Of(rotation.Legs))),
        ],
        places.Of(plan.Ferries.Select(leg => leg.Key())),
        places.Of(byDate ? plan.Dropped : plan.CycleDropped),
        RetimingView.Of(FleetReport.RetimingName, timetable, (plan.Proposal ?? plan).Shifts));
}

internal sealed record RotationView(string Id, string Type, int Aircraft, int[] Legs);

/// <param name="File">The plan's file that holds the proposal as a schedule change.</param>
internal sealed record RetimingView(string File, int Minutes, IReadOnlyList<string> Moves)
{
    public static RetimingView? Of(string file, Timetable timetable, IReadOnlyList<LegShift> shifts) =>
        shifts.Count > 0 && new Retiming(timetable, shifts) is var retiming ? new(file, retiming.Minutes, [.. retiming.Lines()]) : null;
}
