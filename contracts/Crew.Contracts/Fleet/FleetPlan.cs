namespace Crew.Contracts;

/// <summary>Which aircraft flies what.</summary>
/// <param name="Rotations">One per aircraft, over the dated legs.</param>
/// <param name="CycleRotations">The closed loops of a repeating timetable, over the legs of its cycle.</param>
public sealed record FleetPlan(IReadOnlyList<Rotation> Rotations, IReadOnlyList<Rotation> CycleRotations)
{
    /// <summary>What a planner should know about this plan.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The aircraft that the dated legs need or, without dates, the cycle.</summary>
    public int Aircraft() => (Rotations.Count > 0 ? Rotations : CycleRotations).Sum(rotation => rotation.Aircraft);
}

/// <summary>Legs that one aircraft flies in turn.</summary>
/// <param name="Type">The aircraft type; empty when the timetable names none.</param>
/// <param name="CrewFleet">The crews that fly this type.</param>
/// <param name="Aircraft">A loop that takes several periods to close is flown by as many aircraft, one period apart.</param>
public sealed record Rotation(string Id, string Type, string CrewFleet, IReadOnlyList<LegKey> Legs, int Aircraft = 1);
