namespace Crew.Contracts;

/// <summary>The flying to be planned.</summary>
/// <param name="Legs">Every dated leg, by departure and then flight. Empty for a repeating timetable that was given no dates.</param>
/// <param name="Cycle">The pattern that the legs were rolled out from, when the timetable repeats.</param>
public sealed record Timetable(IReadOnlyList<Station> Stations, IReadOnlyList<Leg> Legs, Cycle? Cycle = null);

/// <summary>One period of a repeating timetable.</summary>
/// <param name="Days">The period: 1 or 7.</param>
/// <param name="Legs">The legs whose local departure date lies in one reference period, by departure and then flight.</param>
public sealed record Cycle(int Days, IReadOnlyList<Leg> Legs);
