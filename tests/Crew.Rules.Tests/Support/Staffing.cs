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

    /// <summary>A trip that rides out on 27 February, and flies home on 1 March.</summary>
    public static Trip RideIn() => new Trip(id: "in").Back("2 days").Ride("OUT", "2:00").Wait("46:00").Fly("HUB", "2:00");

    /// <summary>A trip that flies out on 31 March, and rides home on 3 April.</summary>
    public static Trip RideHome() => new Trip(On(31, "8:00"), "home").Fly("OUT", "2:00").Wait("70:00").Ride("HUB", "2:00");

    public static Absence Away(AbsenceKind kind, int day, string from = "0:00", string until = "24:00", string crew = "C1") =>
        new(crew, kind, Trip.Midnight + Trip.Length(On(day, from)), Trip.Midnight + Trip.Length(On(day, until)));

    public static RosterPeriod Period(RuleSet rules, IEnumerable<Trip> trips, CrewList crew, RosterSettings? settings = null)
    {
        var all = trips.ToList();

        // A leg that no pairing flies pins the horizon's start to 1 March.
        var schedule = Schedule(all.Prepend(DayTrip(1, id: "first")));
        return new([(schedule, [.. all.Select(trip => trip.Pairing())])], rules, crew, settings ?? new());
    }

    /// <summary>The legs that the trips ride on are not the fleet's own.</summary>
    public static CrewFleetSchedule Schedule(IEnumerable<Trip> trips)
    {
        var legs = trips.SelectMany(trip => trip.Legs).ToLookup(step => step.Deadhead, step => step.Leg);
        return new("320", Trip.Stations, [.. legs[false]], [.. legs[true]], []);
    }
}
