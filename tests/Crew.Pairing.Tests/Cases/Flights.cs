using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Pairing.Tests;

/// <summary>Schedules written out in a test, in UTC. Stations whose code starts with HUB are bases, and hours may run past 24.</summary>
internal static class Flights
{
    public static readonly RuleSet Rules = RuleFiles.Preset("benchmark");

    public static Instant At(string clock) =>
        Instant.FromUtc(2027, 3, 1, 0, 0) + Duration.FromMinutes((60 * int.Parse(clock[..^3])) + int.Parse(clock[^2..]));

    /// <param name="legs">Each as "FLIGHT FROM TO 08:00 09:00".</param>
    public static CrewFleetSchedule Schedule(params string[] legs)
    {
        var parsed = legs.Select(leg => leg.Split(' '))
            .Select(cells => new Leg(cells[0], cells[1], cells[2], At(cells[3]).InUtc().Date, At(cells[3]), At(cells[4]))).ToList();
        var stations = parsed.SelectMany(leg => new[] { leg.From, leg.To }).Distinct()
            .Select(code => new Station(code, "UTC") { IsBase = code.StartsWith("HUB", StringComparison.Ordinal) });
        return new CrewFleetSchedule("", [.. stations], [.. parsed.OrderBy(leg => leg.Departure)], [], []);
    }

    public static PairingJob Job(CrewFleetSchedule schedule) => new(schedule, Rules, new PairingSettings());

    /// <summary>Its flights, with deadheads in brackets.</summary>
    public static string Describe(CrewPairing pairing) =>
        string.Join(' ', pairing.Legs.Select(step => step.Deadhead ? $"({step.Leg.Flight})" : step.Leg.Flight));
}
