using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Network.Layovers;

/// <summary>Joins a cycle's legs into flights, and cuts each at slip stations as few times as is legal.</summary>
internal sealed class Flights(Timetable timetable, ConnectionNetwork network, FleetTables tables, LoneDuty limits)
{
    /// <summary>Bounds the listing of cuts; no real flight number comes near it.</summary>
    private const int MostLegs = 12;

    private readonly DepartureWindows windows = new(timetable);
    private readonly Cycle cycle = timetable.Cycle!;
    private readonly Dictionary<LegKey, Leg> published = timetable.Cycle!.Legs.ToDictionary(leg => leg.Key());
    private readonly Dictionary<string, Station> stations = timetable.Stations.ToDictionary(station => station.Code);

    /// <param name="within">The most that a flight may move, with all its legs.</param>
    public List<Flight> List(int within) => [.. Chains().Select(legs => WaysToCrew(legs, within))];

    /// <summary>Each flight's legs, with times that run on past the end of the cycle.</summary>
    private IEnumerable<List<Leg>> Chains()
    {
        var next = new Dictionary<int, int>();
        foreach (var (outbound, inbound) in network.Cycle.SelectMany(station => station.Departures.Zip(station.Continues)))
        {
            if (inbound >= 0 && CrewFleet(cycle.Legs[inbound]) == CrewFleet(cycle.Legs[outbound]))
                next.TryAdd(inbound, outbound);
        }

        var (continuing, done) = (next.Values.ToHashSet(), new HashSet<int>());
        foreach (var first in Enumerable.Range(0, cycle.Legs.Count).OrderBy(continuing.Contains).Where(done.Add))
        {
            List<Leg> legs = [cycle.Legs[first]];
            for (var leg = first; legs.Count < MostLegs && next.TryGetValue(leg, out leg) && done.Add(leg);)
            {
                var stop = Connections.Wrap(Minutes.Between(legs[^1].Arrival, cycle.Legs[leg].Departure), cycle.Days * Minutes.Day);
                var (onward, by) = (cycle.Legs[leg], legs[^1].Arrival + Duration.FromMinutes(stop) - cycle.Legs[leg].Departure);
                legs.Add(onward with { Departure = onward.Departure + by, Arrival = onward.Arrival + by });
            }

            yield return legs;
        }
    }

    private Flight WaysToCrew(List<Leg> legs, int within)
    {
        var cuts = Cuts(legs).GroupBy(cut => cut.Length).MinBy(group => group.Key)?.ToList() ?? [[Over(legs, crews: 2)]];
        var shifts = legs.Select(leg => windows.Shifts(published[leg.Key()], within)).Aggregate(Enumerable.Intersect);
        return new([.. shifts.SelectMany(shift => cuts.Select(cut => Array.ConvertAll(cut, stretch => stretch.Shifted(shift))))
            .Where(way => way.All(stretch => stretch.Crews > 1 || limits.IsLegal(stretch.Flown)))]);
    }

    private IEnumerable<Stretch[]> Cuts(List<Leg> legs) => legs.Count == 0 ? [[]] :
        from length in Enumerable.Range(1, legs.Count)
        where length == legs.Count || stations[legs[length].From].IsSlip
        let first = Over(legs[..length], crews: 1)
        where limits.IsLegal(first.Flown)
        from rest in Cuts(legs[length..])
        select (Stretch[])[first, .. rest];

    private Stretch Over(List<Leg> legs, int crews)
    {
        var (first, last, block) = (legs[0], legs[^1], legs.Sum(leg => leg.BlockMinutes()));
        var flown = new FlownDuty(stations[first.From], stations[last.To], first.Departure, last.Arrival, legs.Count, block);
        return new(legs, flown, CrewFleet(first), crews, shift: 0);
    }

    private string CrewFleet(Leg leg) => tables.CrewFleetOf(leg.Aircraft);
}
