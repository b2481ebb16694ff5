using Crew.Contracts;
using Crew.Rules;

namespace Crew.Pairing;

/// <summary>The legs outside the timetable that a crew fleet may deadhead on.</summary>
internal static class Positioning
{
    /// <summary>The earlier plan's stay as they are, unless the timetable now has the flight that one stood for.</summary>
    public static List<Leg> Offered(CrewFleetSchedule schedule, PairingPlan? earlier, PairingSettings settings)
    {
        var timetable = schedule.Legs.Concat(schedule.OtherLegs);
        var real = timetable.Select(leg => leg.Key()).ToHashSet();
        var carried = (earlier?.Positioning ?? []).Where(leg => AssumedLegs.Repeated(leg.Flight) is not { } flight
            || (settings.PositioningDays > 0 && !real.Contains(leg.Key() with { Flight = flight })));
        return [.. carried.UnionBy(new AssumedLegs(timetable, schedule.Stations, settings.PositioningDays).All(), leg => leg.Key())];
    }
}
