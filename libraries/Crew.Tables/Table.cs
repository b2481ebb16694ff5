using Crew.Contracts;

namespace Crew.Tables;

/// <summary>A user's table, from CSV or a workbook, however it was saved. Every input table is read through this.</summary>
public sealed class Table
{
    private readonly Dictionary<Column, int> places = [];
    private readonly List<Row> rows = [];
    private SheetRow header = new(1, []);

    private Table(string file, InputProblems problems) => (File, Problems) = (file, problems);

    public string File { get; }

    /// <summary>The file could be read and has its required columns. Otherwise an error says why, and there are no rows.</summary>
    public bool IsReadable { get; private set; }

    /// <summary>The rows below the header, without the empty ones.</summary>
    public IReadOnlyList<Row> Rows => rows;

    /// <summary>The columns that were not asked for, from left to right, named as the header names them.</summary>
    public IReadOnlyList<Column> OtherColumns { get; private set; } = [];

    public int HeaderLine => header.Line;

    internal InputProblems Problems { get; }

    internal Notation Notation { get; private set; } = null!;

    /// <param name="openColumns">Further columns are expected. Otherwise each gets a warning, as it may be a misspelt one.</param>
    public static Table Read(
        InputFile file, IReadOnlyList<Column> columns, InputProblems problems, InputSettings? settings = null, bool openColumns = false)
    {
        settings ??= new InputSettings();
        var table = new Table(file.Name, problems);
        if (problems.Collect(() => Sheet.Read(file, columns, settings, problems)) is { } sheet)
            table.Fill(sheet, columns, settings, openColumns);
        return table;
    }

    public bool Has(Column column) => places.ContainsKey(column);

    /// <summary>For a column that is needed only in some tables: records an error, and gives false, when it is missing.</summary>
    public bool Require(Column column)
    {
        if (!Has(column))
            Error(column, Header.Lacks(header));
        return Has(column);
    }

    /// <summary>The rows without a spreadsheet's closing total, which could pass for data. Leaving it out is a warning.</summary>
    public IReadOnlyList<Row> RowsWithoutTotal()
    {
        if (rows is not [.., { Cells: [var label, ..] } last] || Column.Plain(label) is not ("total" or "totals" or "grandtotal" or "sum"))
            return rows;
        last.Warn(null, "is a total, and is not read");
        return rows[..^1];
    }

    /// <summary>Records an error about the table as a whole, at its header.</summary>
    public void Error(Column? column, string cause) => Problems.Error(File, HeaderLine, NameOf(column), cause);

    public void Warn(Column? column, string cause) => Problems.Warn(File, HeaderLine, NameOf(column), cause);

    internal string Cell(string[] cells, Column column) => places.TryGetValue(column, out var i) && i < cells.Length ? cells[i] : "";

    /// <summary>A column as the user's own header names it.</summary>
    internal string? NameOf(Column? column) => column is not null && Has(column) ? Cell(header.Cells, column) : column?.Name;

    private void Fill(Sheet sheet, IReadOnlyList<Column> columns, InputSettings settings, bool openColumns)
    {
        var headerIndex = Header.Find(sheet.Rows, columns).Index;
        header = sheet.Rows[headerIndex];
        var errorsBefore = Problems.ErrorCount;
        foreach (var (column, place) in Header.Place(File, header, columns, Problems))
            places[column] = place;
        if (Problems.ErrorCount > errorsBefore)
            return;

        IsReadable = true;
        Notation = new Notation(this, sheet, settings);
        PlaceOtherColumns(openColumns);
        rows.Capacity = sheet.Rows.Count;
        foreach (var row in sheet.Rows.Skip(headerIndex + 1))
        {
            var isRemark = row.Cells.Length == 1 && header.Cells.Length > 1 && row.Cells[0].StartsWith('#');
            if (isRemark || row.Cells.AsSpan().SequenceEqual(header.Cells))
                continue;
            if (row.Cells.Length > header.Cells.Length && !sheet.IsWorkbook)
                Problems.Error(File, row.Line, null, $"has {row.Cells.Length} cells, but the header has {header.Cells.Length}; "
                    + $"put quotes around text or a number that holds a '{sheet.Separator}'");
            else
                rows.Add(new Row(this, row.Line, row.Cells));
        }
    }

    private void PlaceOtherColumns(bool expected)
    {
        var taken = places.Values.ToHashSet();
        var others = new List<Column>();
        foreach (var (place, name) in header.Cells.Index().Where(cell => cell.Item != "" && !taken.Contains(cell.Index)))
        {
            others.Add(Column.Optional(name));
            places[others[^1]] = place;
        }
        OtherColumns = others;
        if (!expected && others.Count > 0)
            Warn(null, $"unknown columns are not read: {Header.Names(others.Select(column => column.Name), ", ")}");
    }
}
