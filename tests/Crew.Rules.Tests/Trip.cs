using Crew.Contracts;
using NodaTime;

namespace Crew.Rules.Tests;

/// <summary>Builds a pairing from its base HUB, leg by leg. Times are written as in rule files.</summary>
internal sealed class Trip(string firstDeparture = "8:00", string id = "P")
{
    public static readonly Instant Midnight = Instant.FromUtc(2027, 3, 1, 0, 0);

    public static readonly Station[] Stations =
    [
        new("HUB", "UTC") { IsBase = true },
        new("OUT", "UTC"),
        new("INN", "UTC") { HotelCost = 100 },
        new("SUB", "UTC") { IsBase = true },
        .. Enumerable.Range(1, 12).Select(hours => new Station($"E{hours}", $"+{hours:00}:00")),
    ];

    private readonly List<DutyLeg> _legs = [];
    private readonly List<AircraftTurn> _turns = [];
    private Instant _now = Midnight + Length(firstDeparture);

    public static Duration Length(string time) => Duration.FromMinutes(Minutes.Parse(time)!.Value);

    public Trip Fly(string to, string block, string? from = null, string aircraft = "") => Add(from, to, block, aircraft, deadhead: false);

    public Trip Ride(string to, string block) => Add(null, to, block, "", deadhead: true);

    public Trip Wait(string time)
    {
        _now += Length(time);
        return this;
    }

    /// <summary>Flies so many legs, with a sit between them, all to one station.</summary>
    public Trip Hops(int legs, string to, string block = "0:20", string sit = "0:40")
    {
        for (var i = 0; i < legs; i++)
            Wait(i == 0 ? "0" : sit).Fly(to, block);
        return this;
    }

    /// <summary>The last two legs are flown by one aircraft.</summary>
    public Trip OnOneAircraft()
    {
        _turns.Add(new(_legs[^2].Leg.Key(), _legs[^1].Leg.Key()));
        return this;
    }

    public CrewFleetSchedule Schedule() => new("", Stations, [.. _legs.Select(leg => leg.Leg)], [], _turns);

    public CrewPairing Pairing() => new(id, "HUB", [.. _legs.Select(leg => new PairingLeg(leg.Leg.Key(), leg.Deadhead))]);

    public PairingAudit Audit(RuleSet rules) => new PairingAuditor(Schedule(), rules).Audit(Pairing());

    private Trip Add(string? from, string to, string block, string aircraft, bool deadhead)
    {
        from ??= _legs.Count == 0 ? "HUB" : _legs[^1].Leg.To;
        _legs.Add(new(new($"{id}.{_legs.Count + 1}", from, to, _now.InUtc().Date, _now, _now + Length(block), aircraft), deadhead));
        return Wait(block);
    }
}
