using NodaTime;

namespace Crew.Contracts;

/// <summary>A flight that may or may not be added later, and would then depart within a window.</summary>
/// <param name="Date">The local date on which the window opens.</param>
public sealed record ExtraFlight(string Flight, string From, string To, LocalDate Date, Instant Earliest, Instant Latest, int BlockMinutes)
{
    /// <summary>The aircraft type; empty when none is named.</summary>
    public string Aircraft { get; init; } = "";

    /// <summary>The cost of having no cover for it. Null stands for the rules' cost of an uncovered leg.</summary>
    public double? Cost { get; init; }

    public LegKey Key() => new(Flight, From, Date);
}

/// <summary>The rows of extra-flights.csv.</summary>
public sealed record ExtraFlightList(IReadOnlyList<ExtraFlight> Flights);
