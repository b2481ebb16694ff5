using NodaTime;

namespace Crew.Contracts;

/// <summary>
/// The data of the CloudEvent <see cref="EventType"/>. It holds either changes or a message, which apply whole or not at all.
/// </summary>
public sealed record ScheduleChangeData
{
    public const string EventType = "crew.schedule.changed.v1";

    public string? Scenario { get; init; }

    public IReadOnlyList<LegChange>? Changes { get; init; }

    /// <summary>SSM or ASM text.</summary>
    public string? Message { get; init; }
}

/// <summary>A change to a leg, or to all legs of a flight. It has a date or days, not both.</summary>
/// <param name="Action"><c>add</c>, <c>cancel</c>, <c>reinstate</c>, <c>retime</c> or <c>equipment</c>.</param>
public sealed record LegChange(string Action, string Flight)
{
    /// <summary>The local date of the departure, before the change.</summary>
    public LocalDate? Date { get; init; }

    /// <summary>Weekdays of the local departure, such as <c>135</c>. The change then edits the repeating pattern.</summary>
    public string? Days { get; init; }

    public string? From { get; init; }

    public string? To { get; init; }

    /// <summary>A local time. <c>00:05+1</c> and <c>23:55-1</c> move the leg over midnight.</summary>
    public string? Departure { get; init; }

    /// <summary>A local time; a number of days after it counts from the date. Without it, a retimed leg keeps its block time.</summary>
    public string? Arrival { get; init; }

    public string? Aircraft { get; init; }
}
