using System.Text.RegularExpressions;
using NodaTime;

namespace Crew.Rules;

/// <summary>Lengths of time as planners write them.</summary>
public static partial class Minutes
{
    public const int Hour = 60;
    public const int Day = 24 * Hour;
    public const int Year = 366 * Day;

    public static int Between(Instant start, Instant end) => (int)((end.ToUnixTimeSeconds() - start.ToUnixTimeSeconds()) / 60);

    /// <summary>Hours and minutes, such as 13:30.</summary>
    public static string Text(double minutes)
    {
        var whole = (long)Math.Ceiling(Math.Abs(minutes) - 1e-6);
        return $"{(minutes < 0 ? "-" : "")}{whole / Hour}:{whole % Hour:00}";
    }

    /// <summary>Reads 13:30, 45, 45 min, 10.5 h or 4 days. Null for anything else, and for a fraction of a minute.</summary>
    public static int? Parse(string text)
    {
        if (Length().Match(text) is not { Success: true, Groups: var parts })
            return null;
        var number = decimal.Parse(parts["number"].Value);
        var minutes = parts["minutes"].Success ? (number * Hour) + int.Parse(parts["minutes"].Value)
            : number * (parts["hours"].Success ? Hour : parts["days"].Success ? Day : 1);
        return decimal.IsInteger(minutes) && minutes <= int.MaxValue ? (int)minutes : null;
    }

    [GeneratedRegex("""
        ^( (?<number>[0-9]{1,6}) : (?<minutes>[0-5][0-9])
         | (?<number>[0-9]{1,9} (\.[0-9]{1,4})?) \ * (m|min|minutes? | (?<hours>h|hours?) | (?<days>d|days?))? )$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Length();
}
