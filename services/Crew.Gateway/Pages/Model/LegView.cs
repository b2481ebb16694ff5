using Crew.Contracts;
using NodaTime;

namespace Crew.Gateway.Pages;

/// <param name="Offsets">The station's clock over the plan, so that the pages need no time zone data of their own.</param>
internal sealed record StationView(string Code, string? Name, bool IsBase, IReadOnlyList<OffsetView> Offsets)
{
    private static readonly Duration Margin = Duration.FromDays(62);

    public static StationView Of(Station station, Instant first, Instant last) => new(station.Code, station.Name, station.IsBase,
    [
        .. station.Zone().GetZoneIntervals(first - Margin, last + Margin)
            .Select(interval => new OffsetView(interval.HasEnd ? interval.End.Minute() : null, interval.WallOffset.Seconds / 60)),
    ]);
}

internal sealed record OffsetView(long? Until, int Minutes);

internal sealed record LegView(string Flight, string From, string To, long Departure, long Arrival, string Aircraft)
{
    public static LegView Of(Leg leg, int shift) =>
        new(leg.Flight, leg.From, leg.To, leg.Departure.Minute() + shift, leg.Arrival.Minute() + shift, leg.Aircraft);
}

/// <summary>Finds a leg's place in the view's list of legs.</summary>
internal sealed class LegPlaces
{
    private readonly Dictionary<LegKey, int> places = [];

    public LegPlaces(IReadOnlyList<Leg> legs)
    {
        for (var place = 0; place < legs.Count; place++)
            places[legs[place].Key()] = place;
    }

    public int this[LegKey leg] => places[leg];

    public int[] Of(IEnumerable<LegKey> legs) => [.. legs.Select(leg => places[leg])];
}

internal static class ViewTime
{
    public static long Minute(this Instant instant) => instant.ToUnixTimeSeconds() / 60;

    /// <summary>The date's midnight on a clock that shows UTC.</summary>
    public static long Minute(this LocalDate date) => date.AtMidnight().InUtc().ToInstant().Minute();
}
