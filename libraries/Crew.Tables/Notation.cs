using Crew.Contracts;

namespace Crew.Tables;

/// <summary>
/// How one table writes dates, numbers and times. A cell that can be read in two ways is settled by the rest of the file.
/// When that says nothing either, one error names the setting that decides.
/// </summary>
internal sealed class Notation(Table table, Sheet sheet, InputSettings settings)
{
    private readonly Dictionary<string, DateReadings> dates = [];
    private readonly Dictionary<Column, DecimalMark?> marks = [];
    private readonly Dictionary<Column, (BareTime Style, Dictionary<string, ClockTime?> Read)> times = [];
    private (DateOrder? Value, bool Sought) order;

    public DateReadings Dates(string text)
    {
        if (!dates.TryGetValue(text, out var readings))
            dates[text] = readings = DateText.Parse(text);
        return readings;
    }

    public ClockTime? Time(Column column, string text)
    {
        if (ClockText.ParsePlain(text) is { } plain)
            return plain;
        if (!times.TryGetValue(column, out var known))
            times[column] = known = (ClockText.StyleOf(table.Rows.Select(row => row.Cell(column)), sheet.IsWorkbook), []);
        if (!known.Read.TryGetValue(text, out var time))
            known.Read[text] = time = ClockText.Parse(text, known.Style);
        return time;
    }

    public DateOrder? DateOrderFor(Row row, Column column)
    {
        if (order.Sought)
            return order.Value;

        // No country writes the month first with dots.
        var byCustom = row.Cell(column).Contains('.') ? DateOrder.Dmy : (DateOrder?)null;
        order = (settings.DateOrder ?? FirstInFile(DateText.ProvenOrder) ?? byCustom, true);
        if (order.Value is null)
        {
            row.Error(column, $"day and month can't be told apart in {InputProblems.Quote(row.Cell(column))} or anywhere in this file; "
                + "set date-order to dmy or mdy under input in scenario.yaml, or write dates as 2027-03-04");
        }
        return order.Value;
    }

    public DecimalMark? DecimalMarkFor(Row row, Column column)
    {
        if (marks.TryGetValue(column, out var mark))
            return mark;

        var text = row.Cell(column);
        var pointByCustom = text.Contains('.') && sheet.Separator != ';';
        marks[column] = mark = sheet.IsWorkbook && pointByCustom ? DecimalMark.Point
            : settings.DecimalMark
            ?? table.Rows.Select(other => NumberText.ProvenMark(other.Cell(column))).FirstOrDefault(proven => proven is not null)
            ?? FirstInFile(NumberText.MarkProvenOutsideColumn)
            ?? (pointByCustom ? DecimalMark.Point : null);
        if (mark is null)
        {
            row.Error(column, $"{InputProblems.Quote(text)} could hold decimals or thousands, and the file doesn't show which; "
                + "set decimal-mark to point or comma under input in scenario.yaml");
        }
        return mark;
    }

    private T? FirstInFile<T>(Func<string, T?> proof)
        where T : struct
    {
        foreach (var row in table.Rows)
        {
            foreach (var cell in row.Cells)
            {
                if (proof(cell) is { } proven)
                    return proven;
            }
        }
        return null;
    }
}
