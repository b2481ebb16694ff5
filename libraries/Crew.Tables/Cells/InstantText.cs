using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;

namespace Crew.Tables;

/// <summary>Instants as Crew writes them (2027-03-01T04:00Z), and as they come back from a spreadsheet.</summary>
public static partial class InstantText
{
    /// <summary>Cut from .NET's sortable format, which is several times faster than a custom pattern.</summary>
    public static string Format(Instant instant) => string.Concat(instant.ToDateTimeUtc().ToString("s").AsSpan(..^":00".Length), "Z");

    /// <summary>An instant that needs no file around it to be understood. Without an offset it is in UTC.</summary>
    public static Instant? ParseAlone(string text) =>
        Split(text) is var (date, time, offset) && DateText.ParseAlone(date) is { } day
            ? time.On(day).WithOffset(offset).ToInstant()
            : null;

    /// <summary>The date stays text, since only the whole file can tell its day from its month.</summary>
    internal static (string Date, ClockTime Time, Offset Offset)? Split(string text)
    {
        if (SpreadsheetMoment().Match(text) is { Success: true } moment)
        {
            var minutes = (int)Math.Round(double.Parse($"0.{moment.Groups[2].Value}0") * NodaConstants.MinutesPerDay);
            return (moment.Groups[1].Value, new ClockTime(minutes), Offset.Zero);
        }

        var match = Parts().Match(text);
        if (!match.Success || ClockText.Parse(match.Groups["time"].Value) is not { } time)
            return null;
        if (!match.Groups["hours"].Success)
            return (match.Groups["date"].Value, time, Offset.Zero);
        var offset = OffsetPattern.GeneralInvariant.Parse($"{match.Groups["hours"].Value}:{match.Groups["minutes"].Value.PadLeft(2, '0')}");
        return offset.Success ? (match.Groups["date"].Value, time, offset.Value) : null;
    }

    [GeneratedRegex("""
        ^(?<date>.{5,30}?) (?:T|,?\s+) (?<time>[0-9]{1,2}[:.]?[0-9]{2} (?::00(?:\.0+)?)? (?:\s?[ap]m)?)
        \s? (?:Z|UTC|GMT|(?<hours>[+-][0-9]{2}) (?::?(?<minutes>[0-9]{2}))?)?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^([1-9][0-9]{4})(?:[.,]([0-9]{1,20}))?$")]
    private static partial Regex SpreadsheetMoment();
}
