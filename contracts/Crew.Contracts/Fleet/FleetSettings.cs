namespace Crew.Contracts;

/// <summary>The <c>fleet</c> section of scenario.yaml.</summary>
public sealed record FleetSettings
{
    /// <summary>An aircraft's least ground time in minutes, where neither its station nor its type gives one.</summary>
    public int Turn { get; init; } = 20;
}
