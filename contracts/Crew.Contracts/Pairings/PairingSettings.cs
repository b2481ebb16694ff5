namespace Crew.Contracts;

/// <summary>The <c>pairing</c> section of scenario.yaml.</summary>
public sealed record PairingSettings
{
    /// <summary>Stop improving once the cost is within this percentage of the bound.</summary>
    public double Gap { get; init; } = 0.1;

    /// <summary>Chooses among equally good steps. One seed gives one plan, at any number of threads.</summary>
    public int Seed { get; init; } = 1;
}
