using System.Text.Json;
using Crew.Contracts;

namespace Crew.Rules.Tests;

public class RuleFilesTests
{
    [Theory]
    [InlineData("benchmark")]
    [InlineData("faa-117")]
    [InlineData("easa-ftl")]
    public void A_preset_survives_being_stored_as_json(string name)
    {
        var json = JsonSerializer.Serialize(RuleFiles.Preset(name));
        var stored = JsonSerializer.Deserialize<RuleSet>(json)!;

        Assert.Equal(name, stored.Name);
        Assert.Equal(json, JsonSerializer.Serialize(stored));
    }

    [Fact]
    public void A_file_changes_and_switches_off_the_rules_it_extends()
    {
        var rules = Load("""
            extends: faa-117
            duty:
              min-sit: 45
              max-flight-time: off
              max-fdp:
                0800-0859: [12:00, 11.5 h]
            pairing: { max-duties: off }
            nights: off
            rolling:
              fdp-168-hours: { max: 55 h }
              fdp-672-hours: off
            costs: { guarantee: off }
            """);

        Assert.Equal(
            ("ours", 45, 240, 16, 0), (rules.Name, rules.Duty.MinSit, rules.Duty.MaxSit, rules.Pairing.MaxDuties, rules.Costs.Guarantee));
        Assert.Null(rules.Duty.MaxFlightTime);
        Assert.Null(rules.Nights);
        Assert.Equal([840, 690, 690, 840], new[] { 479, 480, 539, 540 }.Select(minute => rules.Duty.MaxFdp!.At(minute, 2)));
        Assert.Equal(new RollingLimit(RollingQuantity.Fdp, 55 * 60, 168 * 60), rules.Rolling["fdp-168-hours"]);
        Assert.DoesNotContain("fdp-672-hours", rules.Rolling.Keys);
        Assert.Equal(35, RuleFiles.Preset("faa-117").Duty.MinSit);
    }

    [Fact]
    public void A_file_extends_its_neighbour()
    {
        var files = new Dictionary<string, string>
        {
            [Path.Combine("rules", "a.yaml")] = "extends: b.yaml\nduty: {min-sit: 50}",
            [Path.Combine("rules", "b.yaml")] = "extends: benchmark\nduty: {max-legs: 3}",
        };

        var duty = RuleFiles.Load(Path.Combine("rules", "a.yaml"), files.GetValueOrDefault).Duty;

        Assert.Equal((50, 3, 720), (duty.MinSit, duty.MaxLegs, duty.MaxLength));
    }

    [Theory]
    [InlineData("duty: {max-sitt: 3:00}", "duty.max-sitt", "did you mean 'max-sit'?")]
    [InlineData("duty: {max-length: 12}", "duty.max-length", "write 12:00 for hours")]
    [InlineData("duty: {max-sit: off}", "duty.max-sit", "can't be switched off")]
    [InlineData("duty: {max-fdp: [9:00, 10:00]}", "duty.max-fdp", "may not rise")]
    [InlineData("duty: {max-fdp: {0600-2359: 9:00}}", "duty.max-fdp", "no row holds a report at 0:00")]
    [InlineData("duty: {max-fdp: {0000-1200: 9:00, 1200-2359: 9:00}}", "duty.max-fdp.1200-2359", "overlaps")]
    [InlineData("rest: {min: 9:29}", "rest.min", "longer than duty.max-sit")]
    [InlineData("pairing: {max-duties: 17}", "pairing.max-duties", "from 1 to 16")]
    [InlineData("costs: {deadhead-share: 1.2}", "costs.deadhead-share", "from 0 to 1")]
    [InlineData("costs: {hotel-night: -1}", "costs.hotel-night", "from 0")]
    [InlineData("augmentation: {facility-by-aircraft: {777: 4}}", "augmentation.facility-by-aircraft", "from 0 to 3")]
    [InlineData("rolling: {week: {of: duty, max: 60 h}}", "rolling.week", "needs window")]
    public void A_rule_that_cannot_hold_is_refused(string text, string setting, string cause)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => Load($"extends: benchmark\n{text}")).Errors);

        Assert.Equal(("ours.yaml", setting), (error.File, error.Column));
        Assert.Equal(2, error.Row);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("extends: faa117", "did you mean 'faa-117'?")]
    [InlineData("extends: ours.yaml", "circle")]
    public void What_a_file_extends_must_exist(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(text)).Message);
}
