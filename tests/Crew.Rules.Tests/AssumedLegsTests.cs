using Crew.Contracts;
using NodaTime;

namespace Crew.Rules.Tests;

public class AssumedLegsTests
{
    private static readonly Station[] Stations = [new("JFK", "America/New_York"), new("PHX", "America/Phoenix")];

    [Fact]
    public void A_day_outside_repeats_the_nearest_of_its_weekday_at_the_same_local_time_across_a_clock_change()
    {
        // New York's clocks went forward on Sunday 9 March 2008.
        var legs = new AssumedLegs(Days(1, 8), Stations, days: 1).All();

        Assert.Equal(
            [("D7-ASSUMED", Instant.FromUtc(2008, 2, 29, 14, 0), 300), ("D2-ASSUMED", Instant.FromUtc(2008, 3, 9, 13, 0), 300)],
            legs.Select(leg => (leg.Flight, leg.Departure, leg.BlockMinutes())));
    }

    [Fact]
    public void A_timetable_without_that_weekday_lends_its_nearest_day() => Assert.Equal(
        ["D1-ASSUMED", "D1-ASSUMED", "D2-ASSUMED", "D2-ASSUMED"],
        new AssumedLegs(Days(1, 2), Stations, days: 2).All().Select(leg => leg.Flight));

    [Theory]
    [InlineData(2, 29, true)]
    [InlineData(2, 28, false)]
    [InlineData(3, 4, false)]
    public void A_flight_is_assumed_only_on_the_days_allowed_outside_the_timetable(int month, int day, bool found) => Assert.Equal(
        found, new AssumedLegs(Days(1, 8), Stations, days: 1).Find("D7-ASSUMED", Instant.FromUtc(2008, month, day, 14, 0)) is not null);

    /// <summary>A flight of its own on each day, at 09:00 in New York.</summary>
    private static List<Leg> Days(int first, int count) =>
    [
        .. Enumerable.Range(first, count).Select(day => new Leg(
            $"D{day}", "JFK", "PHX", new LocalDate(2008, 3, day),
            Instant.FromUtc(2008, 3, day, 14, 0), Instant.FromUtc(2008, 3, day, 19, 0))),
    ];
}
