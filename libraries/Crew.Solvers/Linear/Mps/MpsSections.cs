using System.Globalization;
using Crew.Contracts;

namespace Crew.Solvers.Linear;

/// <summary>Gathers a program from the data lines of an MPS file's sections.</summary>
internal sealed class MpsSections(string file)
{
    public static readonly string[] Names = ["NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS"];

    /// <summary>Solvers write infinity as 1e20, 1e30 or more.</summary>
    private const double Infinite = 1e20;

    private readonly OrderedDictionary<string, MpsRow> rows = [];
    private readonly OrderedDictionary<string, LinearVariable> variables = [];
    private readonly Dictionary<string, List<string>> sets = [];
    private readonly HashSet<string> lowerGiven = [];
    private string name = "";
    private string? objectiveName;
    private bool maximise, integers;

    public int Line { get; set; } = 1;

    public List<InputProblem> Errors { get; } = [];

    public List<InputProblem> Warnings { get; } = [];

    public static bool IsSense(string word) => word is "MAX" or "MAXIMIZE" or "MAXIMISE" or "MIN" or "MINIMIZE" or "MINIMISE";

    public static string Quote(string text) => $"\"{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}\"";

    public void Error(string cause) => Errors.Add(new InputProblem(file, Line, null, cause));

    public void Add(string section, string[] fields)
    {
        switch (section, fields)
        {
            case ("NAME", [var first, ..]) when name == "": name = first; break;
            case ("OBJNAME", [var row]): objectiveName = row; break;
            case ("OBJSENSE", [var sense]) when IsSense(sense.ToUpperInvariant()): maximise = sense[1] is 'A' or 'a'; break;
            case ("ROWS", [var sense, var row]): AddRow(sense.ToUpperInvariant(), row); break;
            case ("COLUMNS", [_, "'MARKER'", "'INTORG'" or "'INTEND'"]): integers = fields[2] == "'INTORG'"; break;
            case ("COLUMNS", { Length: 3 or 5 }): AddCoefficients(fields[0], fields[1..]); break;
            case ("RHS" or "RANGES", { Length: 2 or 4 }): AddSides(section, "", fields); break;
            case ("RHS" or "RANGES", { Length: 3 or 5 }): AddSides(section, fields[0], fields[1..]); break;
            case ("BOUNDS", { Length: >= 2 and <= 4 }): AddBound(fields[0].ToUpperInvariant(), fields[1..]); break;
            case ("OBJSENSE", _): Error("OBJSENSE takes MAX or MIN"); break;
            case ("NAME" or "OBJNAME", _): Error($"{section} takes one name; section names such as ROWS start in the first column"); break;
            case ("ROWS", _): Error("a line of ROWS holds N, E, L or G, and a name"); break;
            case ("BOUNDS", _): Error("a line of BOUNDS holds a type, a set's name, a column and a number"); break;
            case ("COLUMNS" or "RHS" or "RANGES", _): Error($"a line of {section} holds a name and one or two rows with numbers"); break;
        }
    }

    /// <exception cref="InputException">OBJNAME names no row of type N.</exception>
    public LinearProgram Program()
    {
        var objective = rows.Values.FirstOrDefault(row => row.Sense == 'N' && row.Name == (objectiveName ?? row.Name));
        if (objective is null && objectiveName is not null)
            throw new InputException(new InputProblem(file, null, "OBJNAME", $"{Quote(objectiveName)} is not a row of type N"));
        var costed = variables.Values.Select((variable, j) => variable with { Cost = objective?.Coefficients.GetValueOrDefault(j) ?? 0 });
        return new LinearProgram(name, [.. costed], [.. rows.Values.Where(row => row != objective).Select(row => row.ToRow())])
        {
            Maximise = maximise,
            Offset = -objective?.Side ?? 0,
        };
    }

    private void AddRow(string sense, string row)
    {
        if (sense is not ("N" or "E" or "L" or "G"))
            Error($"a row's type is N, E, L or G, not {Quote(sense)}");
        if (!rows.TryAdd(row, new MpsRow(row, sense[0])))
            Error($"the row {Quote(row)} is named twice");
    }

    private void AddCoefficients(string column, string[] pairs)
    {
        variables.TryAdd(column, new LinearVariable(column, 0, IsInteger: integers), out var index);
        foreach (var (row, value) in Entries(pairs))
        {
            if (double.IsInfinity(value))
                Error($"a coefficient must be smaller than {Infinite}");
            else if (!row.Coefficients.TryAdd(index, value))
                Error($"the column {Quote(column)} has two coefficients in row {Quote(row.Name)}");
        }
    }

    private void AddSides(string section, string set, string[] pairs)
    {
        foreach (var (row, value) in Entries(pairs).Where(_ => IsFirstSet(section, set)))
        {
            if ((section == "RHS" ? row.Side : row.Range) is not null)
                Error($"the row {Quote(row.Name)} is in {section} twice");
            else if (section == "RANGES")
                row.Range = value;
            else if (double.IsInfinity(value) && row.Sense != (value > 0 ? 'L' : 'G'))
                Error($"the row {Quote(row.Name)} can't have this infinite right-hand side");
            else
                row.Side = value;
        }
    }

    private void AddBound(string type, string[] fields)
    {
        var (set, column, number) = fields switch
        {
            [var only] => ("", only, null),
            [var first, var second] when type is "FR" or "MI" or "PL" or "BV" && variables.ContainsKey(second) => (first, second, null),
            [var first, var second] => ("", first, second),
            _ => (fields[0], fields[1], (string?)fields[2]),
        };
        if (!variables.TryGetValue(column, out var variable))
        {
            Error($"the column {Quote(column)} is not in COLUMNS");
            return;
        }
        if (!IsFirstSet("BOUNDS", set) || (number is null ? double.NaN : Number(number)) is not { } value)
            return;

        if (type is "UP" or "UI" && value < 0 && !lowerGiven.Contains(column))
        {
            Warn($"{Quote(column)} has a negative upper bound and no lower one, so its lower bound is minus infinity");
            variable = variable with { Lower = double.NegativeInfinity };
        }
        if (type is not ("UP" or "UI" or "PL"))
            lowerGiven.Add(column);
        var bounded = type switch
        {
            "UP" or "UI" => variable with { Upper = value, IsInteger = variable.IsInteger || type == "UI" },
            "LO" or "LI" => variable with { Lower = value, IsInteger = variable.IsInteger || type == "LI" },
            "FX" => variable with { Lower = value, Upper = value },
            "FR" => variable with { Lower = double.NegativeInfinity, Upper = double.PositiveInfinity },
            "MI" => variable with { Lower = double.NegativeInfinity },
            "PL" => variable with { Upper = double.PositiveInfinity },
            "BV" => variable with { Lower = 0, Upper = 1, IsInteger = true },
            _ => null,
        };
        if (bounded is { Lower: < double.PositiveInfinity, Upper: > double.NegativeInfinity })
            variables[column] = bounded;
        else if (bounded is null)
            Error($"a bound's type is UP, LO, FX, FR, MI, PL, BV, LI or UI, not {Quote(type)}");
        else
            Error($"{type} needs a finite number");
    }

    private IEnumerable<(MpsRow Row, double Value)> Entries(string[] pairs)
    {
        foreach (var pair in pairs.Chunk(2))
        {
            if (!rows.TryGetValue(pair[0], out var row))
                Error($"the row {Quote(pair[0])} is not in ROWS");
            else if (Number(pair[1]) is { } value)
                yield return (row, value);
        }
    }

    /// <summary>A file may hold several right-hand sides, ranges or bounds to choose from. By custom the first is meant.</summary>
    private bool IsFirstSet(string section, string set)
    {
        if (!sets.TryGetValue(section, out var seen))
            sets[section] = seen = [set];
        if (set != seen[0] && seen.Count == 1)
        {
            seen.Add(set);
            Warn($"only the first set of {section}, {Quote(seen[0])}, is used");
        }
        return set == seen[0];
    }

    private double? Number(string text)
    {
        var lower = text.ToLowerInvariant();
        var plain = lower.TrimStart('+', '-') == "inf" ? lower + "inity" : lower.Replace('d', 'e');
        if (double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && !double.IsNaN(value))
            return Math.Abs(value) < Infinite ? value : value * double.PositiveInfinity;
        Error($"{Quote(text)} is not a number");
        return null;
    }

    private void Warn(string cause) => Warnings.Add(new InputProblem(file, Line, null, cause));
}
