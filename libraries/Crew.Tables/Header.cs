using Crew.Contracts;

namespace Crew.Tables;

/// <summary>Finds a table's header below any title rows, and the place of each column in it.</summary>
internal static class Header
{
    public const int RowsSearched = 30;

    /// <summary>The row that names most of the columns; among equals, the first with the most words.</summary>
    public static (int Index, (int Named, int Words) Score) Find(IEnumerable<SheetRow> rows, IReadOnlyList<Column> columns)
    {
        var best = (Index: -1, Score: (Named: -1, Words: -1));
        foreach (var (index, row) in rows.Take(RowsSearched).Index())
        {
            var plain = Array.ConvertAll(row.Cells, Column.Plain);
            var named = columns.Count(column => plain.Any(header => column.Rank(header) >= 0));
            var score = (named, plain.Count(header => header.Any(char.IsLetter)));
            if (score.CompareTo(best.Score) > 0)
                best = (index, score);
        }
        return best;
    }

    /// <summary>
    /// A column's own name wins over an alias, and that over an alias that columns share ("dep" is a station or a time).
    /// Two headers of equal standing are an error, since either could be meant.
    /// </summary>
    public static Dictionary<Column, int> Place(string file, SheetRow header, IReadOnlyList<Column> columns, InputProblems problems)
    {
        var plain = Array.ConvertAll(header.Cells, Column.Plain);
        var places = new Dictionary<Column, int>();
        foreach (var column in columns)
        {
            var matches = Enumerable.Range(0, plain.Length)
                .Where(i => column.Rank(plain[i]) == 0
                    || (column.Rank(plain[i]) > 0 && !places.ContainsValue(i) && columns.All(other => other.Rank(plain[i]) != 0)))
                .GroupBy(i => column.Rank(plain[i]) == 0 ? 0 : columns.Count(other => other.Rank(plain[i]) > 0))
                .MinBy(standing => standing.Key)?.ToList() ?? [];
            if (matches.Count > 1)
            {
                problems.Error(file, header.Line, column.Name,
                    $"both {Names(matches.Take(2).Select(i => header.Cells[i]), " and ")} could be this column; keep one");
            }
            if (matches.Count > 0)
                places[column] = matches[0];
            else if (column.IsRequired)
                problems.Error(file, header.Line, column.Name, Lacks(header));
        }
        return places;
    }

    public static string Lacks(SheetRow header) => $"this column is missing; the header has {Names(header.Cells, ", ")}";

    public static string Names(IEnumerable<string> headers, string separator) =>
        string.Join(separator, headers.Take(15).Select(InputProblems.Quote));

    public static InputException Missing(string file) => Sheet.Refusal(file, 1, "is empty: it has no header row");
}
