namespace Crew.Rules.Tests;

/// <summary>The presets, and rule files that extend them.</summary>
internal static class Rulebook
{
    public static readonly RuleSet Benchmark = RuleFiles.Preset("benchmark");
    public static readonly RuleSet Faa = RuleFiles.Preset("faa-117");
    public static readonly RuleSet Easa = RuleFiles.Preset("easa-ftl");

    public static RuleSet With(string preset, string changes) => Load($"extends: {preset}\n{changes}");

    public static RuleSet Load(string text) => RuleFiles.Load("ours.yaml", file => file == "ours.yaml" ? text : null);
}
