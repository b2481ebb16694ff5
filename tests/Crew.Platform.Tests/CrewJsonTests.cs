namespace Crew.Platform.Tests;

public sealed class CrewJsonTests
{
    [Fact]
    public void A_limit_that_was_switched_off_does_not_come_back_as_its_default() =>
        Assert.Null(CrewJson.Read<Limits>(CrewJson.Write(new Limits(null))).MaxLegs);

    private sealed record Limits(int? MaxLegs = 5);
}
