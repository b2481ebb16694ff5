using System.Text.Json;
using NodaTime.Serialization.SystemTextJson;
using static Crew.Timetables.Tests.January;

namespace Crew.Timetables.Tests;

public class LayerTests
{
    private static readonly JsonSerializerOptions Stored = new JsonSerializerOptions().ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);
    private static readonly Schedule Delayed = January.Schedule.After(Telex("ASM|TIM|XX045/09JAN27|LIS1300 FNC1445"));

    [Theory]
    [InlineData("SSM|TIM|XX045|04JAN27 10JAN27 67|LIS0900 FNC1045", "09 13:00", "10 09:00")]
    [InlineData("SSM|CNL|XX045|04JAN27 10JAN27 67", "09 13:00")]
    [InlineData("SSM|RPL XASM|XX045|04JAN27 10JAN27 67|J 319 Y|LIS0900 FNC1045", "09 09:00", "10 09:00")]
    [InlineData("SSM|CNL XASM|XX045|04JAN27 10JAN27 7", "09 13:00")]
    [InlineData("SSM|SKD XASM|XX045|04JAN27 10JAN27")]
    [InlineData("ASM|TIM RTNS|XX045/09JAN27|LIS1000 FNC1145|SSM|TIM|XX045|04JAN27 10JAN27 67|LIS0900 FNC1045", "09 09:00", "10 09:00")]
    public void An_ASM_survives_later_SSMs_unless_it_is_withdrawn(string lines, params string[] departures) =>
        Assert.Equal(departures, Departures(Delayed.After(Telex(lines))));

    [Fact]
    public void A_full_file_replaces_SSMs_but_not_ASMs()
    {
        var earlier = Delayed.After(Telex("SSM|CNL|XX045|04JAN27 10JAN27 7"));
        var files = Files(Bytes(January.Timetable.Replace("10:00,11:45", "08:00,09:45")), Settings);
        Assert.Equal(["09 13:00", "10 08:00"], Departures(ScenarioReader.Read(files, earlier: earlier).Schedule));
    }

    [Fact]
    public void An_ASM_beyond_the_horizon_waits_in_the_store_for_a_timetable_that_reaches_it()
    {
        var (waiting, warnings) = Delayed.Apply(new InputFile("asm", Bytes(Telex("ASM|TIM|XX045/17JAN27|LIS1500 FNC1645"))));
        var stored = JsonSerializer.Deserialize<Schedule>(JsonSerializer.Serialize(waiting, Stored), Stored)!;
        var longer = Load(January.Timetable, "from: 2027-01-04\nto: 2027-01-17").Schedule;

        Assert.Contains("outside the horizon", Assert.Single(warnings).Cause);
        Assert.Equal(Delayed.ToTimetable().Legs, stored.ToTimetable().Legs);
        Assert.Equal(["09 13:00", "10 10:00", "16 10:00", "17 15:00"], Departures(longer.KeepingAdHocChangesOf(stored).Schedule));
    }

    [Fact]
    public void A_change_shares_the_flights_that_it_does_not_name() =>
        Assert.Same(January.Schedule.Flights["XX210"], Delayed.Flights["XX210"]);

    private static IEnumerable<string> Departures(Schedule schedule) =>
        schedule.ToTimetable().Legs.Where(leg => leg.Flight == "XX45").Select(leg => $"{leg.Departure:dd HH:mm}");
}
