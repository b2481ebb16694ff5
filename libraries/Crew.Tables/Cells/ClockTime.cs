using NodaTime;

namespace Crew.Tables;

/// <summary>A time of day as a timetable writes it.</summary>
/// <param name="Minutes">From 0 to 1440, the midnight that ends the day.</param>
/// <param name="Days">The number of days written after the time, if one was.</param>
public readonly record struct ClockTime(int Minutes, int? Days = null)
{
    /// <summary>A moment's time, with its days counted from a date.</summary>
    public static ClockTime Of(LocalDateTime moment, LocalDate date) =>
        new(moment.Hour * 60 + moment.Minute, Period.DaysBetween(date, moment.Date));

    public LocalDateTime On(LocalDate date) => date.AtMidnight().PlusMinutes((Days ?? 0) * NodaConstants.MinutesPerDay + Minutes);

    public override string ToString() => $"{Minutes / 60:00}:{Minutes % 60:00}{Days:+0;-0;+0}";
}
