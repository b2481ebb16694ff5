using Crew.Contracts;

namespace Crew.Rules.Tests;

/// <summary>Builds what a roster needs from trips, which start in March 2027.</summary>
internal static class Staffing
{
    public static CrewMember Person(int seniority = 1, string rank = "") => new($"C{seniority}", "HUB", seniority, rank);

    /// <summary>A day trip on a date in March, named after that date unless it is given an id.</summary>
    public static Trip DayTrip(int day, string departure = "8:00", string block = "2:00", string? id = null) =>
        new Trip(On(day, departure), id ?? $"D{day}").Fly("HUB", block);

    public static string On(int day, string time) => $"{((day - 1) * Minutes.Day) + Minutes.Parse(time)}";

    public static Absence Away(AbsenceKind kind, int day, string from = "0:00", string until = "24:00", string crew = "C1") =>
        new(crew, kind, Trip.Midnight + Trip.Length(On(day, from)), Trip.Midnight + Trip.Length(On(day, until)));

    public static RosterPeriod Period(RuleSet rules, IEnumerable<Trip> trips, CrewList crew, RosterSettings? settings = null)
    {
        var all = trips.ToList();

        // A leg that no pairing flies pins the horizon's start to 1 March.
        var legs = all.Prepend(DayTrip(1, id: "first")).SelectMany(trip => trip.Schedule().Legs);
        return new([(new CrewFleetSchedule("320", Trip.Stations, [.. legs], [], []), [.. all.Select(trip => trip.Pairing())])], rules,
            crew, settings ?? new());
    }
}
