using NodaTime;

namespace Crew.Rules;

/// <summary>At most <paramref name="Max"/> in any stretch of <paramref name="Window"/>. Only the part inside the window counts.</summary>
public sealed record RollingLimit(
    RollingQuantity Of,
    [property: Minutes(2 * Minutes.Hour, Minutes.Year)] int Max,
    [property: Minutes(12 * Minutes.Hour, Minutes.Year)] int Window)
{
    /// <summary>The parts of a duty that count.</summary>
    public IEnumerable<(Instant Start, Instant End)> PeriodsOf(AuditedDuty duty) => Of switch
    {
        RollingQuantity.FlightTime => duty.Legs.Where(leg => !leg.Deadhead).Select(leg => (leg.Leg.Departure, leg.Leg.Arrival)),
        RollingQuantity.Fdp => duty.Fdp > 0 ? [(duty.Report, duty.Report + Duration.FromMinutes(duty.Fdp))] : [],
        _ => [(duty.Report, duty.Release)],
    };
}

public enum RollingQuantity
{
    FlightTime,
    Fdp,
    Duty,
}
