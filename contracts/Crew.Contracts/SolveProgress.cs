namespace Crew.Contracts;

/// <summary>Where a running stage stands.</summary>
/// <param name="Step">What the stage is doing, in a word or two.</param>
/// <param name="Cost">The cost of the best legal result so far.</param>
/// <param name="Bound">A proven limit on the best possible cost.</param>
public sealed record SolveProgress(string Step, double? Cost = null, double? Bound = null);
