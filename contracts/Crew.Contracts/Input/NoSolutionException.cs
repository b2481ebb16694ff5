namespace Crew.Contracts;

/// <summary>Valid input that has no answer; the message says why in a planner's terms. Commands exit with status 3.</summary>
public sealed class NoSolutionException(string reason) : Exception(reason);
