using Crew.Contracts;

namespace Crew.Network;

/// <summary>Builds the connection network of a timetable.</summary>
public static class Connections
{
    public static ConnectionNetwork Build(Timetable timetable) => new(ByStation(timetable.Legs), ByStation(timetable.Cycle?.Legs ?? []));

    private static StationConnections[] ByStation(IReadOnlyList<Leg> legs)
    {
        var positions = Enumerable.Range(0, legs.Count);
        var arrivals = positions.OrderBy(leg => legs[leg].Arrival.ToUnixTimeSeconds()).ToLookup(leg => legs[leg].To);
        var departures = positions.OrderBy(leg => legs[leg].Departure.ToUnixTimeSeconds()).ToLookup(leg => legs[leg].From);
        return
        [
            .. arrivals.Concat(departures).Select(station => station.Key).Distinct().Order(StringComparer.Ordinal)
                .Select(station => new StationConnections(station, [.. arrivals[station]], [.. departures[station]])),
        ];
    }
}
