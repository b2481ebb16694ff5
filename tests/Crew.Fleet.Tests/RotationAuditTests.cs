using Crew.Contracts;
using Crew.Rules;

namespace Crew.Fleet.Tests;

public class RotationAuditTests
{
    private static readonly Leg[] Legs =
    [
        Sketch.Leg("0", "A", "B", 0, 60), Sketch.Leg("1", "B", "A", 90, 60),
        Sketch.Leg("2", "A", "C", 200, 60), Sketch.Leg("3", "C", "A", 300, 60, "X"),
    ];

    [Theory]
    [InlineData("0123", false, 30, 2, null)]
    [InlineData("0123", true, 30, 2, null)]
    [InlineData("012", false, 30, 2, "coverage")]
    [InlineData("0123 3", false, 30, 2, "coverage")]
    [InlineData("02 1 3", false, 30, 3, "continuity")]
    [InlineData("0123", false, 31, 2, "turn")]
    [InlineData("0123", true, 31, 2, "turn")]
    [InlineData("01 23", false, 30, 1, "count")]
    [InlineData("012 3", true, 30, 2, "balance")]
    public void A_plan_that_breaks_one_rule_is_caught_by_that_rule(string rotations, bool daily, int turn, int count, string? rule)
    {
        var tables = Sketch.Fleet(new AircraftType("X") { Count = count, TurnMinutes = turn });

        Assert.Equal(rule is null ? [] : [rule], Broken(rotations, "X", daily, tables));
    }

    [Fact]
    public void A_leg_that_names_its_type_must_have_it() => Assert.Equal(["type"], Broken("0123", "Y", false, FleetTables.None));

    [Fact]
    public void A_route_must_have_its_services() =>
        Assert.Equal(["frequency"], Broken("0123", "X", true, new([], [], [new("A", "B", 2, null)])));

    private static string[] Broken(string text, string type, bool daily, FleetTables tables)
    {
        Rotation[] rotations =
            [.. text.Split(' ').Select(legs => new Rotation(legs, type, type, [.. legs.Select(leg => Legs[leg - '0'].Key())]))];
        var plan = new FleetPlan(daily ? [] : rotations, daily ? rotations : []);
        var violations = RotationAuditor.Audit(daily ? Sketch.Daily(Legs) : Sketch.Dated(Legs), tables, new(), plan);
        return [.. violations.Select(violation => violation.Rule).Distinct()];
    }
}
