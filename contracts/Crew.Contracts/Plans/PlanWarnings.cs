namespace Crew.Contracts;

/// <summary>What a planner should know about the input, or about one job's result.</summary>
public sealed record PlanWarnings(IReadOnlyList<string> Lines)
{
    /// <summary>The part that holds the warnings about a scenario's files.</summary>
    public const string OfInput = "input";
}
