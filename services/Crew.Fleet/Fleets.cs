using Crew.Contracts;

namespace Crew.Fleet;

/// <summary>The aircraft types of a plan and their turn times. A type is known by its position.</summary>
internal sealed class Fleets(Timetable timetable, FleetSettings settings)
{
    private readonly Dictionary<string, int?> _stationTurns = timetable.Stations.ToDictionary(s => s.Code, s => s.TurnMinutes);

    public string[] Types { get; } =
        [.. timetable.Legs.Concat(timetable.Cycle?.Legs ?? []).Select(leg => leg.Aircraft).Distinct().Order(StringComparer.Ordinal)];

    public int Turn(string station) => _stationTurns.GetValueOrDefault(station) ?? settings.Turn;
}
