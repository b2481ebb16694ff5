using Crew.Contracts;
using Crew.Rules;
using Crew.Tables;
using NodaTime;

namespace Crew.Timetables;

/// <summary>fleet.csv, preferences.csv and frequencies.csv.</summary>
internal static class FleetFiles
{
    private const int MostTypes = 200;
    private const double MostMoney = 1e9;

    private static readonly Column Type = Column.Required("type", "aircraft", "aircraft type", "equipment");
    private static readonly Column Seats = Column.Optional("seats", "capacity");
    private static readonly Column Count = Column.Optional("count", "available", "fleet size");
    private static readonly Column CostPerBlockHour = Column.Optional("cost_per_block_hour", "cost per hour", "hourly cost");
    private static readonly Column CostPerDay = Column.Optional("cost_per_day", "daily cost");
    private static readonly Column TurnMinutes = Column.Optional("turn_minutes", "turn", "turn time", "min turn", "turnaround");
    private static readonly Column CrewFleet = Column.Optional("crew_fleet", "family");

    private static readonly Column Flight = Column.Required("flight", "flight no", "flight number");
    private static readonly Column From = Column.Optional("from", "origin");
    private static readonly Column Departure = Column.Required("departure", "dep", "std");
    private static readonly Column Value = Column.Required("value");

    private static readonly Column To = Column.Optional("to", "destination");
    private static readonly Column Exactly = Column.Optional("exactly");
    private static readonly Column AtLeast = Column.Optional("at_least", "min");
    private static readonly Column AtMost = Column.Optional("at_most", "max");

    /// <param name="timetable">Null when it could not be read. The tables are then checked by themselves.</param>
    public static FleetTables Read(ScenarioInput input, Timetable? timetable)
    {
        var legs = timetable is null ? null : timetable.Legs.Concat(timetable.Cycle?.Legs ?? []);
        return new(
            input.Table("fleet") is { } fleet ? Types(fleet, input, legs) : [],
            input.Table("preferences") is { } preferences ? Preferences(preferences, input, legs) : [],
            input.Table("frequencies") is { } frequencies ? Frequencies(frequencies, input, timetable?.Stations) : []);
    }

    private static List<AircraftType> Types(InputFile file, ScenarioInput input, IEnumerable<Leg>? legs)
    {
        var table = Table.Read(
            file, [Type, Seats, Count, CostPerBlockHour, CostPerDay, TurnMinutes, CrewFleet], input.Problems, input.Settings.Input);
        var (types, lines) = (new List<AircraftType>(), new Dictionary<string, int>());
        foreach (var row in table.Rows)
        {
            var type = new AircraftType(row.Code(Type) ?? "")
            {
                Seats = row.WholeNumber(Seats, 0, 10_000),
                Count = row.WholeNumber(Count, 0, FleetSettings.MostAircraft),
                CostPerBlockHour = row.Number(CostPerBlockHour, 0, MostMoney) ?? 0,
                CostPerDay = row.Number(CostPerDay, 0, MostMoney) ?? 0,
                TurnMinutes = row.Minutes(TurnMinutes),
                CrewFleet = row.Code(CrewFleet),
            };
            if (type.TurnMinutes > FleetSettings.LongestTurn)
                row.Error(TurnMinutes, $"is longer than the limit of {FleetSettings.LongestTurn} minutes");
            if (type.Type != "" && !type.Type.Any(char.IsLetterOrDigit))
                row.Error(Type, $"{InputProblems.Quote(type.Type)} is not an aircraft type: it has no letter or digit");
            if (type.Type != "" && !lines.TryAdd(type.Type, row.Line))
                row.Error(Type, $"duplicate type: {type.Type} is also in row {lines[type.Type]}");
            types.Add(type);
        }

        if (table.IsReadable && types.Count is 0 or > MostTypes)
            input.Problems.Error(file.Name, null, null, $"lists {types.Count:N0} aircraft types; it may have from 1 to {MostTypes}");
        else if (table.IsReadable && !input.Settings.Fleet.Reassign)
        {
            foreach (var leg in (legs ?? []).DistinctBy(leg => leg.Aircraft)
                .Where(leg => leg.Aircraft != "" && !lines.ContainsKey(leg.Aircraft)))
                input.Problems.Error(file.Name, null, Type.Name,
                    $"has no row for {leg.Aircraft}, which flies {leg.Flight}{Spelling.Hint(leg.Aircraft, lines.Keys)}");
        }

        return types;
    }

    private static List<DeparturePreference> Preferences(InputFile file, ScenarioInput input, IEnumerable<Leg>? legs)
    {
        var origins = legs?.Select(leg => (leg.Flight, leg.From)).Distinct().ToLookup(leg => leg.Flight, leg => leg.From);
        var (preferences, lines) = (new List<DeparturePreference>(), new Dictionary<(string, string, LocalTime), int>());
        foreach (var row in Table.Read(file, [Flight, From, Departure, Value], input.Problems, input.Settings.Input).Rows)
        {
            var (flight, from, clock, value) =
                (row.Code(Flight), row.Code(From), row.Time(Departure), row.Number(Value, -MostMoney, MostMoney));
            if (flight is null || clock is null || value is null || origins is null)
                continue;

            // A warning, since a schedule change may have cancelled the flight.
            var (time, matches) =
                (LocalTime.Midnight.PlusMinutes(clock.Value.Minutes), origins[flight].Where(o => o == (from ?? o)).ToList());
            if (matches is [])
                row.Warn(Flight, $"the timetable has no {flight}{(from is null ? "" : $" from {from}")}, so this row has no effect");
            else if (matches is not [var origin])
                row.Error(From, $"{flight} has several legs; say which of {string.Join(", ", matches)} is meant");
            else if (lines.TryAdd((flight, origin, time), row.Line))
                preferences.Add(new(flight, origin, time, value.Value));
            else
                row.Error(Departure, $"duplicate: {flight} at {time:HH:mm} is also in row {lines[(flight, origin, time)]}");
        }

        return preferences;
    }

    private static List<Frequency> Frequencies(InputFile file, ScenarioInput input, IReadOnlyList<Station>? stations)
    {
        var (frequencies, codes) = (new List<Frequency>(), stations?.Select(station => station.Code).ToHashSet());
        foreach (var row in Table.Read(file, [From, To, Exactly, AtLeast, AtMost], input.Problems, input.Settings.Input).Rows)
        {
            var (exactly, least, most) =
                (row.WholeNumber(Exactly, 0, 1_000_000), row.WholeNumber(AtLeast, 0, 1_000_000), row.WholeNumber(AtMost, 0));
            frequencies.Add(new(Known(From), Known(To), exactly ?? least ?? 0, exactly ?? most));
            if (!row.Has(From) && !row.Has(To))
                row.Error(From, "give from, to or both");
            if (row.Has(Exactly) == (row.Has(AtLeast) || row.Has(AtMost)))
                row.Error(Exactly, "give either exactly, or at_least and at_most (one or both)");
            if (least > most)
                row.Error(AtLeast, "is more than at_most");

            string? Known(Column column)
            {
                var code = row.Code(column);
                if (code is not null && codes?.Contains(code) == false)
                    row.Error(column, StationZones.Unknown(code));
                return code;
            }
        }

        return frequencies;
    }
}
