namespace Crew.Rules;

/// <summary>A pairing starts and ends at its base, and takes no rest there.</summary>
public sealed record PairingRules
{
    public int MaxDuties { get; init; } = 4;

    /// <summary>From the first report to the last release.</summary>
    public int MaxAway { get; init; } = 5760;
}
