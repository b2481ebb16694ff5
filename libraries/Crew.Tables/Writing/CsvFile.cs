using System.Buffers;
using System.Globalization;
using NodaTime;
using NodaTime.Text;

namespace Crew.Tables;

/// <summary>Writes every CSV file that Crew produces. No text becomes a spreadsheet formula, and all reads back as it was.</summary>
public static class CsvFile
{
    // Semicolons and tabs too: a spreadsheet may split there, and start a cell with what follows.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Instants are written in ISO 8601 UTC, dates in ISO 8601, booleans as yes or no, and null as an empty cell.</summary>
    public static string Write<T>(IEnumerable<T> items, params (string Header, Func<T, object?> Cell)[] columns)
    {
        using var text = new StringWriter();
        Write(text, items, columns);
        return text.ToString();
    }

    public static void Write<T>(TextWriter output, IEnumerable<T> items, params (string Header, Func<T, object?> Cell)[] columns)
    {
        output.Write($"{string.Join(',', columns.Select(column => Format(column.Header)))}\n");
        foreach (var item in items)
        {
            for (var i = 0; i < columns.Length; i++)
            {
                output.Write(Format(columns[i].Cell(item)));
                output.Write(i + 1 < columns.Length ? ',' : '\n');
            }
        }
    }

    /// <summary>A cell that keeps all of a number's digits, where six decimals would lose a small one.</summary>
    public static object Exact(double number) => new ExactNumber(number);

    private static string? Format(object? value) => value switch
    {
        null => "",
        bool yes => yes ? "yes" : "no",
        Instant instant => InstantText.Format(instant),
        LocalDate date => LocalDatePattern.Iso.Format(date),
        ExactNumber exact => exact.Value.ToString("R", CultureInfo.InvariantCulture),
        double number => number.ToString("0.######", CultureInfo.InvariantCulture),
        int or long or float or decimal => Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => Quoted(FormulaGuard.Add(value.ToString() ?? "")),
    };

    private static string Quoted(string text) => text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    private sealed record ExactNumber(double Value);
}
