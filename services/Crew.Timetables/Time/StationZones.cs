using Crew.Contracts;
using NodaTime;

namespace Crew.Timetables;

/// <summary>The time zone of each station that a timetable may name.</summary>
/// <param name="listed">Null when there is no stations file: then any station is accepted, and keeps UTC.</param>
internal sealed class StationZones(IReadOnlyList<Station>? listed)
{
    private readonly Dictionary<string, DateTimeZone>? zones = listed?.ToDictionary(station => station.Code, station => station.Zone());

    public DateTimeZone? Find(string code) => zones is null ? DateTimeZone.Utc : zones.GetValueOrDefault(code);

    public static string Unknown(string code) => $"unknown station {code}: it is not in the stations file";
}
