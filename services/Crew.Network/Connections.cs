using Crew.Contracts;
using Crew.Rules;

namespace Crew.Network;

/// <summary>Builds the connection network of a timetable.</summary>
public static class Connections
{
    /// <summary>A flight number that leaves later than this after it came in is another day's service, not a through flight.</summary>
    private const int LongestThroughStop = 6 * Minutes.Hour;

    public static ConnectionNetwork Build(Timetable timetable) =>
        new(ByStation(timetable.Legs, null), ByStation(timetable.Cycle?.Legs ?? [], timetable.Cycle?.Days * Minutes.Day));

    /// <summary>Minutes reduced to one period.</summary>
    internal static int Wrap(int minutes, int period) => ((minutes % period) + period) % period;

    private static StationConnections[] ByStation(IReadOnlyList<Leg> legs, int? period)
    {
        var positions = Enumerable.Range(0, legs.Count);
        var arrivals = positions.OrderBy(leg => legs[leg].Arrival.ToUnixTimeSeconds()).ToLookup(leg => legs[leg].To);
        var departures = positions.OrderBy(leg => legs[leg].Departure.ToUnixTimeSeconds()).ToLookup(leg => legs[leg].From);
        return [.. arrivals.Concat(departures).Select(station => station.Key).Distinct().Order(StringComparer.Ordinal).Select(At)];

        StationConnections At(string station)
        {
            var byFlight = arrivals[station].ToLookup(leg => legs[leg].Flight);
            var continues = departures[station]
                .Select(outbound => byFlight[legs[outbound].Flight].LastOrDefault(leg => Stops(leg, outbound), -1));
            return new(station, [.. arrivals[station]], [.. departures[station]], [.. continues]);
        }

        bool Stops(int inbound, int outbound)
        {
            var ground = Minutes.Between(legs[inbound].Arrival, legs[outbound].Departure);
            return (period is { } length ? Wrap(ground, length) : ground) is >= 0 and <= LongestThroughStop;
        }
    }
}
