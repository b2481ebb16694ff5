using Crew.Contracts;

namespace Crew.Timetables;

/// <summary>What a timetable file says, before any change.</summary>
/// <param name="Horizon">The local departure dates to plan.</param>
/// <param name="Legs">In no order. Some may lie outside the horizon.</param>
internal sealed record FullSchedule(IReadOnlyList<Station> Stations, DateRange Horizon, IReadOnlyList<Leg> Legs, Cycle? Cycle)
{
    public static readonly string TooManyLegs = $"gives more than the limit of {InputLimits.Legs:N0} dated legs; set from and to closer together";
}
