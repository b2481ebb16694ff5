using NodaTime;

namespace Crew.Contracts;

/// <summary>The rows of fleet.csv, preferences.csv and frequencies.csv. Each may be empty.</summary>
public sealed record FleetTables(
    IReadOnlyList<AircraftType> Types, IReadOnlyList<DeparturePreference> Preferences, IReadOnlyList<Frequency> Frequencies)
{
    public static FleetTables None { get; } = new([], [], []);

    /// <summary>The crews that fly a type: its own, unless fleet.csv says otherwise.</summary>
    public string CrewFleetOf(string type) => Types.FirstOrDefault(listed => listed.Type == type)?.CrewFleet ?? type;
}

/// <summary>An aircraft type. A figure that is null sets no limit.</summary>
public sealed record AircraftType(string Type)
{
    public int? Seats { get; init; }

    public int? Count { get; init; }

    public double CostPerBlockHour { get; init; }

    /// <summary>For each aircraft that the plan uses.</summary>
    public double CostPerDay { get; init; }

    public int? TurnMinutes { get; init; }

    /// <summary>Types with one crew fleet share their crews.</summary>
    public string? CrewFleet { get; init; }
}

/// <summary>What it is worth, each time, that a flight leaves a station at a local time.</summary>
public sealed record DeparturePreference(string Flight, string From, LocalTime Departure, double Value);

/// <summary>How many legs must fly from one station to another in a cycle, or over all dates. A null station is any station.</summary>
public sealed record Frequency(string? From, string? To, int AtLeast, int? AtMost)
{
    public bool Counts(Leg leg) => (From is null || From == leg.From) && (To is null || To == leg.To);

    public override string ToString() => $"{(From is null ? "" : $"from {From} ")}{(To is null ? "" : $"to {To}")}".TrimEnd();
}
