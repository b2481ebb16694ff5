namespace Crew.Contracts;

/// <summary>
/// Which legs of a timetable meet at which station. An arrival connects with every later departure there, so two lists in
/// time order stand for all the pairs, and the document grows only with the number of legs.
/// </summary>
/// <param name="Dated">Positions in <see cref="Timetable.Legs"/>.</param>
/// <param name="Cycle">Positions in <see cref="Contracts.Cycle.Legs"/>; empty when the timetable does not repeat.</param>
public sealed record ConnectionNetwork(IReadOnlyList<StationConnections> Dated, IReadOnlyList<StationConnections> Cycle);

/// <summary>The legs that arrive at a station and those that leave it, each in time order.</summary>
/// <param name="Continues">For each departure, the arrival that it continues as a through flight, or -1.</param>
public sealed record StationConnections(
    string Station, IReadOnlyList<int> Arrivals, IReadOnlyList<int> Departures, IReadOnlyList<int> Continues);
