using System.ComponentModel.DataAnnotations;
using Crew.Contracts;
using CsCheck;
using NodaTime;

namespace Crew.Rules.Tests;

public class StrictYamlTests
{
    public sealed record Section
    {
        [Range(0, 1)]
        public double Share { get; init; } = 0.5;

        public int Seed { get; init; } = 1;
    }

    public sealed record Step(int Over, string Label = "none");

    public sealed record Settings
    {
        public LocalDate? ValidFrom { get; init; }

        public DayOfWeek? Day { get; init; }

        public bool Strict { get; init; }

        public Section Inner { get; init; } = new();

        public IReadOnlyList<Step> Steps { get; init; } = [new(1)];

        public IReadOnlyDictionary<string, int> Seats { get; init; } = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 };
    }

    [Fact]
    public void A_file_changes_only_what_it_names()
    {
        var defaults = new Settings();
        var read = Read(
            "valid-from: 2027-03-01\nday: Monday\nstrict: yes\ninner: {seed: 7}\nsteps: [{over: 3}]\nseats: {a: off, c: 3}", defaults);

        Assert.Equal((new LocalDate(2027, 3, 1), DayOfWeek.Monday, true), (read.ValidFrom, read.Day, read.Strict));
        Assert.Equal(new Section { Share = 0.5, Seed = 7 }, read.Inner);
        Assert.Equal([new Step(3)], read.Steps);
        Assert.Equal(new Dictionary<string, int> { ["b"] = 2, ["c"] = 3 }, read.Seats);
        Assert.Equal((1, 1), (defaults.Inner.Seed, defaults.Seats["a"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("# nothing yet\n")]
    [InlineData("\uFEFF---\ninner:\n")]
    public void An_empty_file_or_section_changes_nothing(string text) =>
        Assert.Equal(new Section(), Read(text, new Settings()).Inner);

    [Fact]
    public void All_errors_are_listed_with_line_and_setting()
    {
        var errors = Errors("valid_from: 2027-03-01\nday: someday\ninner:\n  share: 1.4\n  seed: 1.5\nsteps:\n  - label: x\n");

        Assert.Equal(
            [(1, "valid_from"), (2, "day"), (4, "inner.share"), (5, "inner.seed"), (7, "steps[1]")],
            errors.Select(error => (error.Row!.Value, error.Column!)));
        Assert.Contains("did you mean 'valid-from'?", errors[0].Cause);
        Assert.Equal("must be from 0 to 1, not 1.4", errors[2].Cause);
        Assert.Equal("needs over", errors[4].Cause);
    }

    [Theory]
    [InlineData("strict: yes\nstrict: no", "Duplicate key")]
    [InlineData("steps: [1, 2\nday: x", "not valid YAML")]
    [InlineData("just words", "name: value")]
    [InlineData("strict: yes\n---\nstrict: no", "second document")]
    [InlineData("inner: &a {share: *a}", "no complete value")]
    [InlineData("inner: {share: .nan}", "expected a number")]
    [InlineData("inner: {share: '0,5'}", "expected a number")]
    public void Malformed_text_is_refused(string text, string cause) => Assert.Contains(cause, Assert.Single(Errors(text)).Cause);

    [Fact]
    public void A_no_break_space_is_a_space_and_a_tab_is_refused_at_its_line()
    {
        Assert.Equal(7, Read("inner:\n\u00A0 seed:\u00A07", new Settings()).Inner.Seed);
        Assert.Equal(3, Assert.Single(Errors("strict: yes\ninner:\n\tseed: 7")).Row);
    }

    [Fact]
    public void Alias_bombs_and_deep_nesting_are_refused()
    {
        var bomb = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 60).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));

        Assert.Contains("at most", Assert.Single(Errors(bomb)).Cause);
        Assert.Contains("at most", Assert.Single(Errors(string.Concat(Enumerable.Repeat("- ", 100_000)))).Cause);
    }

    [Fact]
    public void Damaged_text_gives_rules_or_an_input_error()
    {
        var text = RuleFiles.PresetText("easa-ftl")!;
        var damage = Gen.Select(Gen.Int[0, text.Length - 40], Gen.Int[0, 40], Gen.String[Gen.Char[" \n\t:-[]{},&*!?|>'\"#%09a\\"], 0, 4]);

        damage.Sample(
            (at, length, junk) =>
                Record.Exception(() => RuleFiles.Load("x.yaml", _ => text.Remove(at, length).Insert(at, junk))) is null or InputException,
            iter: 300,
            threads: 1);
    }

    private static Settings Read(string text, Settings defaults)
    {
        var source = new YamlSource("s.yaml", text);
        var settings = source.LayOver(defaults);
        source.ThrowIfErrors();
        return settings;
    }

    private static IReadOnlyList<InputProblem> Errors(string text) =>
        Assert.Throws<InputException>(() => Read(text, new Settings())).Errors;
}
