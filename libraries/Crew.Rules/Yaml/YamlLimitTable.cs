using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace Crew.Rules;

/// <summary>
/// Reads a table as regulations print it: rows such as <c>0700-1159: [14:00, 14:00, 13:00]</c>, or one row's figures for the whole day.
/// Rows replace those hours of the table beneath.
/// </summary>
internal static partial class YamlLimitTable
{
    private static readonly MinutesAttribute Limit = new(Minutes.Hour, Minutes.Day);

    public static LimitTable? Read(YamlSource source, YamlNode node, LimitTable? old, string path)
    {
        if (node is not YamlMappingNode rows)
            return Figures(source, node, path) is { } figures ? new LimitTable([new LimitRow(0, figures)]) : null;

        var errors = source.Errors.Count;
        var day = new IReadOnlyList<int>?[Minutes.Day];
        foreach (var (key, value) in rows.Children)
        {
            var place = $"{path}.{key}";
            source.Note(place, key);
            if (MinutesOf(key.ToString()) is not { } minutes)
                source.Error(place, "expected a range of report times such as 0600-1329");
            else if (minutes.Any(minute => day[minute] is not null))
                source.Error(place, "overlaps a row above it");
            else if (Figures(source, value, place) is { } figures)
                minutes.ForEach(minute => day[minute] = figures);
        }
        if (source.Errors.Count > errors)
            return null;

        var table = new List<LimitRow>();
        for (var minute = 0; minute < Minutes.Day; minute++)
        {
            if ((day[minute] ?? old?.RowAt(minute).Limits) is not { } figures)
            {
                source.Error(path, $"no row holds a report at {Minutes.Text(minute)}");
                return null;
            }
            if (table.Count == 0 || !table[^1].Limits.SequenceEqual(figures))
                table.Add(new(minute, figures));
        }
        return new(table);
    }

    private static List<int>? Figures(YamlSource source, YamlNode node, string path)
    {
        var nodes = node is YamlSequenceNode sequence ? sequence.Children : [node];
        var figures = nodes.Select(cell => YamlScalars.Read(source, cell, typeof(int), true, path)).OfType<int>().ToList();
        if (figures.Count < nodes.Count)
            return null;
        var fault = figures.Count == 0 ? "needs at least one limit"
            : figures.Exists(figure => !Limit.IsValid(figure)) ? Limit.Fault(figures.Find(figure => !Limit.IsValid(figure)))
            : figures.Zip(figures.Skip(1)).Any(pair => pair.Second > pair.First) ? "a limit may not rise with more legs"
            : null;
        if (fault is null)
            return figures;
        source.Error(path, fault);
        return null;
    }

    // Both ends belong to the range, which may run past midnight.
    private static List<int>? MinutesOf(string range)
    {
        if (TimeRange().Match(range) is not { Success: true, Groups: var parts })
            return null;
        int Time(int group) => (int.Parse(parts[group].Value) * Minutes.Hour) + int.Parse(parts[group + 1].Value);
        var length = ((Time(3) - Time(1) + Minutes.Day) % Minutes.Day) + 1;
        return [.. Enumerable.Range(Time(1), length).Select(minute => minute % Minutes.Day)];
    }

    [GeneratedRegex(@"^([01]?[0-9]|2[0-3]):?([0-5][0-9]) *[-–] *([01]?[0-9]|2[0-3]):?([0-5][0-9])$")]
    private static partial Regex TimeRange();
}
