namespace Crew.Rules;

/// <summary>
/// Costs, in minutes of a basic crew's pay.
/// <code>
/// duty pay = max(guarantee, duty share x length, flying + deadhead share x deadhead time)
/// pay      = max(away share x time away, sum of duty pay)
/// cost     = pay + deadhead charges + hotel nights + per diem + extra pilots
/// </code>
/// </summary>
public sealed record Costs
{
    public double AwayShare { get; init; }

    public double DutyShare { get; init; }

    public double Guarantee { get; init; }

    public double DeadheadShare { get; init; }

    /// <summary>Per deadhead leg.</summary>
    public double Deadhead { get; init; }

    /// <summary>Per started 24 hours of each rest, at stations that name no cost of their own.</summary>
    public double HotelNight { get; init; }

    /// <summary>Per hour away.</summary>
    public double PerDiem { get; init; }

    /// <summary>Per extra pilot, as a share of the augmented duty's pay.</summary>
    public double ExtraPilotShare { get; init; }

    /// <summary>Per leg that no pairing flies.</summary>
    public double UncoveredLeg { get; init; } = 5000;
}
