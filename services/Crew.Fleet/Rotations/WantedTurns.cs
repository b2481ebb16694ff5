using Crew.Contracts;

namespace Crew.Fleet.Rotations;

/// <summary>Turns worth keeping. Each array gives, for each leg, the one that its aircraft should have come from.</summary>
internal static class WantedTurns
{
    /// <summary>A flight number that leaves later than this after it came in is the next day's service, not a through flight.</summary>
    private const int LongestThroughStop = 6 * 60;

    public static int[] ThroughFlights(Flying flying)
    {
        var wish = Turns.Unlinked(flying.Count);
        foreach (var station in flying.Stations)
        {
            var arrivals = station.Arrivals.ToLookup(leg => flying.Legs[leg].Flight);
            foreach (var outbound in station.Departures)
            {
                foreach (var inbound in arrivals[flying.Legs[outbound].Flight])
                {
                    if (flying.Ground(inbound, outbound, 0) is >= 0 and <= LongestThroughStop)
                        wish[outbound] = inbound;
                }
            }
        }

        return wish;
    }

    public static int[] AsBefore(Flying flying, IReadOnlyList<Rotation> previous)
    {
        var wish = Turns.Unlinked(flying.Count);
        foreach (var rotation in previous)
        {
            var inbound = flying.Repeats ? flying.Positions.GetValueOrDefault(rotation.Legs[^1], Turns.None) : Turns.None;
            foreach (var key in rotation.Legs)
            {
                if (!flying.Positions.TryGetValue(key, out var leg))
                    continue;
                wish[leg] = inbound;
                inbound = leg;
            }
        }

        return wish;
    }
}
