using Crew.Contracts;

namespace Crew.Tables;

/// <summary>legs.csv, as <c>crew timetable</c> prints it and <c>crew plan</c> writes it.</summary>
public static class LegsFile
{
    public static string Write(IEnumerable<Leg> legs) => CsvFile.Write(
        legs,
        ("flight", leg => leg.Flight),
        ("from", leg => leg.From),
        ("to", leg => leg.To),
        ("departure_utc", leg => leg.Departure),
        ("arrival_utc", leg => leg.Arrival),
        ("aircraft", leg => leg.Aircraft));
}
