namespace Crew.Rules;

/// <summary>At most <paramref name="Max"/> in any stretch of <paramref name="Window"/>. Only the part inside the window counts.</summary>
public sealed record RollingLimit(
    RollingQuantity Of,
    [property: Minutes(2 * Minutes.Hour, Minutes.Year)] int Max,
    [property: Minutes(12 * Minutes.Hour, Minutes.Year)] int Window);

public enum RollingQuantity
{
    FlightTime,
    Fdp,
    Duty,
}
