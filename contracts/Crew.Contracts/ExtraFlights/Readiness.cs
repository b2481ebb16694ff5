namespace Crew.Contracts;

/// <summary>How one crew fleet's pairings could take on its extra flights.</summary>
/// <param name="PlainCost">The cost of the plan before it was made ready. Null for a repair, and for given pairings.</param>
/// <param name="Optimal">The static approach proved that no plan does better.</param>
public sealed record Readiness(IReadOnlyList<ExtraFlightCovers> Flights, double? PlainCost = null, bool Optimal = false);

/// <param name="Flight">With what is left of its window.</param>
/// <param name="Covers">The cheapest to use comes first.</param>
/// <param name="Leg">The leg of the timetable that the extra flight has become.</param>
public sealed record ExtraFlightCovers(ExtraFlight Flight, ExtraFlightState State, IReadOnlyList<Cover> Covers, LegKey? Leg = null);

public enum ExtraFlightState
{
    Covered,
    Uncovered,

    /// <summary>It has been added to the timetable.</summary>
    Scheduled,

    /// <summary>Its window has closed.</summary>
    Past,
}

/// <summary>
/// A way to fly an extra flight at any time in its window. Without a partner (Type B), one pairing takes the flight and a deadhead
/// the other way. With one (Type A), the pairing flies it and finishes the partner's legs; the partner deadheads and finishes
/// the pairing's.
/// </summary>
/// <param name="After">The last leg that the pairing keeps before the change; null when the change comes before its first.</param>
/// <param name="DeadheadFirst">In Type B, the deadhead comes before the extra flight.</param>
public sealed record Cover(string Pairing, LegKey? After, string? Partner = null, LegKey? PartnerAfter = null, bool DeadheadFirst = false);
