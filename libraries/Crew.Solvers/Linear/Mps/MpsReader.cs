using Crew.Contracts;

namespace Crew.Solvers.Linear;

/// <summary>A program read from MPS, with what was doubtful in the file.</summary>
public sealed record MpsFile(LinearProgram Program, IReadOnlyList<InputProblem> Warnings);

/// <summary>Reads MPS in the free format, where blanks part the fields, or the fixed one, where names may hold blanks.</summary>
public static class MpsReader
{
    private const int MostErrors = 100;

    private static readonly (int Start, int End)[] FixedFields = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)];
    private static readonly string[] SectionsWithValue = ["NAME", "OBJSENSE", "OBJNAME"];

    /// <exception cref="InputException">The text is not a linear program in either format.</exception>
    public static MpsFile Read(string file, string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var sections = Read(file, lines, Words);
        if (sections.Errors.Count > 0 && Read(file, lines, Fields) is var byPosition && byPosition.Errors.Count < sections.Errors.Count)
            sections = byPosition;
        return sections.Errors.Count > 0 ? throw new InputException(sections.Errors) : new MpsFile(sections.Program(), sections.Warnings);
    }

    private static MpsSections Read(string file, string[] lines, Func<string, string[]> split)
    {
        var sections = new MpsSections(file);
        string? section = null;
        foreach (var (index, line) in lines.Index())
        {
            if (line.TrimStart() is "" or ['*', ..])
                continue;
            sections.Line = index + 1;
            var words = Words(line);
            var keyword = words[0].ToUpperInvariant();
            if (keyword == "ENDATA" && words.Length == 1)
                return sections;

            var namesSection = SectionsWithValue.Contains(keyword) || (words.Length == 1 && !MpsSections.IsSense(keyword));
            if (namesSection && !char.IsWhiteSpace(line[0]))
            {
                section = keyword;
                if (words.Length > 1)
                    sections.Add(section, words[1..]);
                else if (!MpsSections.Names.Contains(section))
                    sections.Error($"the section {MpsSections.Quote(section)} is not one of {string.Join(", ", MpsSections.Names)}");
            }
            else if (section is not null)
            {
                sections.Add(section, split(line));
            }
            else
            {
                sections.Error("is not MPS, which starts with NAME or ROWS");
                return sections;
            }

            if (sections.Errors.Count >= MostErrors)
            {
                sections.Error("there are too many errors to read further");
                return sections;
            }
        }
        sections.Error(section is null ? "is empty" : "ends without ENDATA, so it may have been cut short");
        return sections;
    }

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A line that strays outside the fixed fields is split at blanks, so that no digit is cut off.</summary>
    private static string[] Fields(string line)
    {
        const int sequenceNumber = 72;
        var card = line.PadRight(sequenceNumber)[..sequenceNumber];
        var fits = card.Index().All(c => c.Item == ' ' || FixedFields.Any(field => c.Index >= field.Start && c.Index < field.End));
        return fits ? [.. FixedFields.Select(field => card[field.Start..field.End].Trim()).Where(field => field != "")] : Words(line);
    }
}
