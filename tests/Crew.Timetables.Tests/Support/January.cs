namespace Crew.Timetables.Tests;

/// <summary>The schedule that the change tests start from: Monday 4 to Sunday 10 January 2027. Lisbon is on UTC then.</summary>
internal static class January
{
    public const string Settings = "from: 2027-01-04\nto: 2027-01-10";

    public const string Timetable = """
        flight,from,to,days,departure,arrival,aircraft
        XX210,LIS,MAD,13,22:30,00:50,320
        XX210,MAD,FCO,24,01:40,04:05,320
        XX45,LIS,FNC,67,10:00,11:45,319
        """;

    public static Schedule Schedule { get; } = Load(Timetable, Settings).Schedule;

    /// <summary>What a change does, as "-leg" and "+leg".</summary>
    public static string[] Effect(params string[] changes)
    {
        var (before, after) = (Schedule.Legs(), Schedule.After(changes).Legs());
        return [.. before.Except(after).Select(leg => $"-{leg}"), .. after.Except(before).Select(leg => $"+{leg}")];
    }

    /// <summary>A message, with | between its lines.</summary>
    public static string Telex(string lines) => lines.Replace('|', '\n');

    /// <summary>A change event's data, with ' for ".</summary>
    public static string Json(params string[] entries) =>
        $"{{'changes':[{string.Join(',', entries.Select(e => $"{{{e}}}"))}]}}".Replace('\'', '"');
}
