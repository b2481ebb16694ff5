using NodaTime;

namespace Crew.Contracts;

/// <summary>The crews' trips for one cycle of a repeating timetable, with the least time on the ground away from base.</summary>
/// <param name="Bound">No trips spend fewer minutes on the ground.</param>
/// <param name="Stopped">A time limit or a stop request ended the search.</param>
public sealed record LayoverPlan(IReadOnlyList<string> Bases, IReadOnlyList<CrewTrip> Trips, int Bound, bool Stopped)
{
    /// <summary>The legs of through flights that a fresh crew takes over.</summary>
    public IReadOnlyList<LegKey> Slips { get; init; } = [];

    public IReadOnlyList<LayoverMatrix> Matrices { get; init; } = [];

    /// <summary>What each base adds to those before it.</summary>
    public IReadOnlyList<BaseSaving> BaseSavings { get; init; } = [];

    /// <summary>A year's flying over the rules' yearly limit, rounded up. Null when they have none.</summary>
    public int? CrewsNeeded { get; init; }

    /// <summary>The retiming that these trips assume.</summary>
    public IReadOnlyList<LegShift> Shifts { get; init; } = [];

    /// <summary>Trips with less time on the ground, at other departure times.</summary>
    public LayoverPlan? Proposal { get; init; }

    /// <summary>Sits and layovers, from arrival to departure. The stops of a through flight are not counted.</summary>
    public int GroundMinutes() => Trips.SelectMany(trip => trip.Stretches).Sum(stretch => stretch.GroundAfter ?? 0);

    /// <summary>Layovers, from release to report.</summary>
    public int RestMinutes() => Trips.SelectMany(trip => trip.Stretches).Sum(stretch => stretch.RestAfter ?? 0);
}

/// <summary>One crew's way from its base back to it. A new crew starts it in every cycle.</summary>
public sealed record CrewTrip(string Id, string Base, IReadOnlyList<TripStretch> Stretches);

/// <summary>Successive legs of one flight that a crew stays on.</summary>
/// <param name="Departure">Counted on from the trip's start, so it may lie beyond the cycle.</param>
/// <param name="Crews">The crews on board: 2 on a flight that is too long for one and can't be cut.</param>
/// <param name="GroundAfter">Minutes until the crew's next departure; null at the trip's end.</param>
/// <param name="RestAfter">Minutes from release to report; null when the duty goes on, and at the trip's end.</param>
public sealed record TripStretch(
    IReadOnlyList<LegKey> Legs, string To, Instant Departure, Instant Arrival, int Crews, int? GroundAfter, int? RestAfter);

/// <summary>The wait at one station from each arriving crew to each departure that it may legally take.</summary>
/// <param name="Arrivals">The legs on which crews arrive.</param>
/// <param name="Minutes">A row per arrival, of minutes on the ground.</param>
public sealed record LayoverMatrix(
    string Station, IReadOnlyList<LegKey> Arrivals, IReadOnlyList<LegKey> Departures, IReadOnlyList<IReadOnlyList<int>> Minutes);

/// <param name="GroundMinutes">With this base and those before it. Null when they can't crew the timetable.</param>
/// <param name="SavedMinutes">Against the bases before it, where those can crew it.</param>
public sealed record BaseSaving(string Base, int? GroundMinutes, int? RestMinutes, int? SavedMinutes);
