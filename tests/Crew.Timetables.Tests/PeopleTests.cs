namespace Crew.Timetables.Tests;

public class PeopleTests
{
    [Theory]
    [InlineData("320")]
    [InlineData("320.0")]
    [InlineData("777/320")]
    public void A_persons_fleet_is_read_like_the_timetables_aircraft(string fleet)
    {
        var scenario = Read($"id,base,fleet\nA,LIS,{fleet}");

        Assert.Contains("320", scenario.Crew!.Members[0].Fleets);
        Assert.Empty(scenario.Warnings);
    }

    [Fact]
    public void A_fleet_that_nothing_flies_gets_a_warning()
    {
        var scenario = Read("id,base,rank,fleet\nA,LIS,CP,A320\nB,LIS,CP,A320", "roster: {complement-by-fleet: {A319: {CP: 2}}}");

        Assert.Collection(
            scenario.Warnings,
            warning => Assert.Contains("called A320, only 319, 320; it is the fleet of 2", warning.Cause),
            warning => Assert.Equal("roster.complement-by-fleet", warning.Column));
    }

    private static Scenario Read(string crew, string settings = "") => ScenarioReader.Read(
        Files(Bytes(January.Timetable), $"{January.Settings}\nrules: benchmark\n{settings}").With("crew", new("crew.csv", Bytes(crew))));
}
