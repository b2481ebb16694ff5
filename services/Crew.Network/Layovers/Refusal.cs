using Crew.Contracts;

namespace Crew.Network.Layovers;

/// <summary>Why a search found no trips, in a planner's terms.</summary>
internal static class Refusal
{
    private const int MostReasons = 20;

    public static NoSolutionException Of(TripSearch search, IReadOnlyList<Flight> flights, IReadOnlyList<string> bases)
    {
        if (search.Stopped)
            return new("The time ran out before any trips were found. Allow more time.");
        var reason = search.Stranded is { } duty
            ? $"The crew of {duty.First} never gets to a base."
            : string.Join(' ', Unbalanced(flights).Take(MostReasons));
        return new($"Crews from {string.Join(" and ", bases)} can't fly this timetable without deadheads. {reason}");
    }

    private static IEnumerable<string> Unbalanced(IReadOnlyList<Flight> flights)
    {
        // A cut adds an arrival and a departure at one station, so any way to crew each flight shows the balance.
        var stretches = flights.SelectMany(flight => flight.Ways[0]).ToList();
        var leaving = stretches.Select(stretch => (Station: stretch.From, stretch.CrewFleet, Crews: -stretch.Crews));
        var arriving = stretches.Select(stretch => (Station: stretch.To, stretch.CrewFleet, stretch.Crews));
        return from change in leaving.Concat(arriving)
               group change.Crews by (change.Station, change.CrewFleet) into place
               let surplus = place.Sum()
               where surplus != 0
               orderby surplus
               select Sentence(place.Key.Station, place.Key.CrewFleet, surplus);
    }

    private static string Sentence(string station, string crewFleet, int surplus)
    {
        var (crews, more, fewer) = surplus < 0 ? (-surplus, "departure", "arrivals") : (surplus, "arrival", "departures");
        var whose = crewFleet == "" ? "crew" : $"{crewFleet} crew";
        return $"{station} has {crews} more {whose} {more}{(crews > 1 ? "s" : "")} than {fewer} in each cycle.";
    }
}
