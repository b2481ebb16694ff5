namespace Crew.Contracts;

/// <summary>What a planner should know about the input, or about one stage's result.</summary>
public sealed record PlanWarnings(IReadOnlyList<string> Lines);
