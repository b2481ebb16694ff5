using Crew.Contracts;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Crew.Rules;

/// <summary>
/// One parsed settings file, the line of each setting in it, and the errors found so far. It is read into records, with kebab-case keys,
/// and whatever is unknown is refused. A file changes only the settings that it names: sections and dictionaries merge, lists are
/// replaced, and <c>off</c> removes a value. Validation attributes such as <c>[Range]</c> are checked, and so is <c>IValidatableObject</c>.
/// </summary>
public sealed class YamlSource
{
    private const int MaxCharacters = 500_000;
    private const int MaxValues = 50_000;
    private const int MaxDepth = 20;

    private readonly string file;
    private readonly YamlNode? root;
    private readonly List<InputProblem> errors = [];
    private readonly Dictionary<string, int> lines = [];

    public YamlSource(string file, string text)
    {
        this.file = file;
        try
        {
            // Text pasted from a manual or a web page brings no-break spaces, which look like any other.
            root = Parse(text.TrimStart('\uFEFF').Replace('\u00A0', ' '));
        }
        catch (YamlException error)
        {
            var cause = error is TooMuchException ? error.Message : $"this is not valid YAML: {error.Message}";

            // The parser blames a tab on the start of the section around it.
            var tabbed = error.Message.Contains(" tab ", StringComparison.Ordinal)
                ? Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t'))
                : -1;
            errors.Add(new(file, tabbed >= 0 ? tabbed + 1 : (int)error.Start.Line, null, cause));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet's scanner reports some unclosed brackets and bad escapes this way.
            errors.Add(new(file, null, null, "this is not valid YAML: look for an unclosed bracket or quote"));
        }
    }

    public IReadOnlyList<InputProblem> Errors => errors;

    /// <summary>The settings in the file, over <paramref name="defaults"/>. A setting with an error keeps its default.</summary>
    public T LayOver<T>(T defaults)
        where T : class => root is null ? defaults : new YamlBinder(this).Root(root, defaults);

    /// <summary>The line of a setting such as <c>duty.max-sit</c>, or else of the nearest section around it.</summary>
    public int? LineOf(string setting)
    {
        for (var end = setting.Length; end > 0; end = setting.LastIndexOfAny(['.', '['], end - 1))
        {
            if (lines.TryGetValue(setting[..end], out var line))
                return line;
        }
        return null;
    }

    public void Error(string setting, string cause) => errors.Add(new(file, LineOf(setting), setting is "" ? null : setting, cause));

    public void ThrowIfErrors()
    {
        if (errors.Count > 0)
            throw new InputException([.. errors.OrderBy(error => error.Row)]);
    }

    internal void Note(string setting, YamlNode node) => lines[setting] = (int)node.Start.Line;

    /// <summary>Takes a top-level text setting out of the file, so that it need not be a member of the record.</summary>
    internal string? Take(string setting)
    {
        if (root is not YamlMappingNode map || !map.Children.Remove(new YamlScalarNode(setting), out var node))
            return null;
        Note(setting, node);
        if (node is YamlScalarNode { Value: { Length: > 0 } text })
            return text;
        Error(setting, "expected one name");
        return null;
    }

    private static YamlNode? Parse(string text)
    {
        if (text.Length > MaxCharacters)
            throw new TooMuchException(new Mark(0, 1, 1), $"a settings file may hold at most {MaxCharacters:N0} characters");
        RefuseBombs(text);
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        var roots = stream.Documents.Select(document => document.RootNode).Where(root => root is not YamlScalarNode { Value: "" }).ToList();
        return roots.Count > 1
            ? throw new TooMuchException(roots[1].Start, "a second document starts here; keep only one")
            : roots.FirstOrDefault();
    }

    // Counts values as if aliases were written out, before anything recursive sees the document.
    private static void RefuseBombs(string text)
    {
        var parser = new Parser(new StringReader(text));
        var open = new Stack<(AnchorName Anchor, int Before)>();
        var sizes = new Dictionary<AnchorName, int>();
        var values = 0;
        while (parser.MoveNext())
        {
            var current = parser.Current!;
            switch (current)
            {
                case AnchorAlias alias:
                    values += sizes.TryGetValue(alias.Value, out var size)
                        ? size
                        : throw new TooMuchException(alias.Start, $"*{alias.Value} names no complete value above it");
                    break;
                case Scalar scalar:
                    sizes[scalar.Anchor] = 1;
                    values++;
                    break;
                case NodeEvent start:
                    sizes.Remove(start.Anchor);
                    open.Push((start.Anchor, values++));
                    break;
                case MappingEnd or SequenceEnd:
                    var (anchor, before) = open.Pop();
                    sizes[anchor] = values - before;
                    break;
            }
            if (values > MaxValues || open.Count > MaxDepth)
                throw new TooMuchException(
                    current.Start, $"a settings file may hold at most {MaxValues:N0} values, {MaxDepth} levels deep");
        }
    }

    private sealed class TooMuchException(Mark at, string cause) : YamlException(at, at, cause);
}
