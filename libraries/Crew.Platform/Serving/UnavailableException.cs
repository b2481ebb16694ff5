namespace Crew.Platform;

/// <summary>A server can't be reached. Commands exit with status 3, and the HTTP API answers 503. The message holds no secret.</summary>
public sealed class UnavailableException(string reason) : Exception(reason);
