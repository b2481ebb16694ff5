using System.Text;

namespace Crew.Solvers.Linear;

/// <summary>Writes free-format MPS that other solvers read, with every number exact.</summary>
public static class MpsWriter
{
    private const int LongestName = 200;

    /// <summary>In names, anything but printable ASCII becomes an underscore, and repeats are numbered.</summary>
    public static string Write(LinearProgram program)
    {
        var names = UniqueNames([.. program.Rows.Select(row => row.Name), "COST"]);
        var (rows, objective) = (names[..^1], names[^1]);
        var columns = UniqueNames(program.Variables.Select(variable => variable.Name));

        var text = new StringBuilder($"NAME          {Safe(program.Name)}\n");
        if (program.Maximise)
            text.Append("OBJSENSE\n    MAX\n");
        Section("ROWS", program.Rows.Select((row, i) => Line(Sense(row), rows[i])).Prepend(Line("N", objective)));
        Section("COLUMNS", Columns(program, rows, objective, columns));
        Section("RHS", program.Rows.Select((row, i) => (Row: rows[i], Value: RightHandSide(row)))
            .Prepend((Row: objective, Value: -program.Offset))
            .Where(side => side.Value != 0)
            .Select(side => Line("", "RHS", side.Row, side.Value)));
        Section("RANGES", from row in program.Rows.Index()
                          let range = row.Item.Upper - row.Item.Lower
                          where double.IsFinite(range) && range > 0
                          select Line("", "RANGE", rows[row.Index], range), optional: true);
        Section("BOUNDS", program.Variables.SelectMany((variable, j) => Bounds(variable, columns[j])), optional: true);
        return text.Append("ENDATA\n").ToString();

        void Section(string name, IEnumerable<string> lines, bool optional = false)
        {
            var body = string.Concat(lines);
            if (body != "" || !optional)
                text.Append(name).Append('\n').Append(body);
        }
    }

    private static IEnumerable<string> Columns(LinearProgram program, List<string> rows, string objective, List<string> columns)
    {
        var entries = program.Rows
            .SelectMany((row, i) => row.Terms.Select(term => (Row: i, Term: term)))
            .ToLookup(entry => entry.Term.Variable);
        var integers = false;
        foreach (var (j, variable) in program.Variables.Index())
        {
            if (variable.IsInteger != integers)
                yield return Marker(integers = variable.IsInteger);
            yield return Line("", columns[j], objective, variable.Cost);
            foreach (var row in entries[j].GroupBy(entry => entry.Row))
                yield return Line("", columns[j], rows[row.Key], row.Sum(entry => entry.Term.Coefficient));
        }
        if (integers)
            yield return Marker(false);

        static string Marker(bool start) => $"    MARKER    'MARKER'                 '{(start ? "INTORG" : "INTEND")}'\n";
    }

    private static IEnumerable<string> Bounds(LinearVariable variable, string name)
    {
        if (double.IsInfinity(variable.Lower))
            yield return Line(double.IsInfinity(variable.Upper) ? "FR" : "MI", "BOUND", name);
        else if (variable.Lower != 0 || variable.Upper < 0)
            yield return Line("LO", "BOUND", name, variable.Lower);

        // Some readers take an integer variable without an upper bound for a binary one.
        if (double.IsFinite(variable.Upper))
            yield return Line("UP", "BOUND", name, variable.Upper);
        else if (variable.IsInteger && double.IsFinite(variable.Lower))
            yield return Line("PL", "BOUND", name);
    }

    private static string Sense(LinearRow row) =>
        row.Lower > row.Upper ? throw new ArgumentException($"MPS can't hold row {row.Name}, whose lower side is above its upper.")
        : row.Lower == row.Upper ? "E"
        : double.IsFinite(row.Lower) ? "G"
        : double.IsFinite(row.Upper) ? "L"
        : "N";

    private static double RightHandSide(LinearRow row) =>
        double.IsFinite(row.Lower) ? row.Lower : double.IsFinite(row.Upper) ? row.Upper : 0;

    private static string Line(string type, string first, string second = "", double? value = null) =>
        $" {type,-2} {first,-8}  {second,-8}  {value:R}".TrimEnd() + "\n";

    private static List<string> UniqueNames(IEnumerable<string> names)
    {
        var taken = new HashSet<string>();
        var unique = new List<string>();
        foreach (var wanted in names)
        {
            var name = Safe(wanted);
            while (!taken.Add(name))
                name += $"_{unique.Count + 1}";
            unique.Add(name);
        }
        return unique;
    }

    // A dollar sign or an asterisk may start a comment, and a quote a marker.
    private static string Safe(string name) =>
        name == "" ? "_" : string.Concat(name.Take(LongestName).Select(c => c is > ' ' and <= '~' and not ('$' or '*' or '\'') ? c : '_'));
}
