using Crew.Contracts;

namespace Crew.Tables;

/// <summary>Collects errors and warnings, so that a user sees them all at once. Past a few hundred, it only counts them.</summary>
public sealed class InputProblems
{
    private readonly Listing errors = new("errors", 500);
    private readonly Listing warnings = new("warnings", 100);

    public int ErrorCount => errors.Count;

    public IReadOnlyList<InputProblem> Errors => errors.ToList();

    public IReadOnlyList<InputProblem> Warnings => warnings.ToList();

    public void Error(string file, int? row, string? column, string cause) => errors.Add(new InputProblem(file, row, column, cause));

    public void Warn(string file, int? row, string? column, string cause) => warnings.Add(new InputProblem(file, row, column, cause));

    /// <summary>Runs a reader that throws its errors, and collects them instead. Null when there were any.</summary>
    public T? Collect<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException e)
        {
            foreach (var error in e.Errors)
                errors.Add(error);
            return null;
        }
    }

    public void ThrowIfErrors()
    {
        if (ErrorCount > 0)
            throw new InputException(Errors);
    }

    /// <summary>A user's text as a message shows it: quoted, short, and on one line.</summary>
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "..." : "")}\"";

    private sealed class Listing(string kind, int limit)
    {
        private readonly List<InputProblem> listed = [];
        private string? lastFile;

        public int Count { get; private set; }

        public void Add(InputProblem problem)
        {
            lastFile = problem.File;
            if (++Count <= limit && !listed.Contains(problem))
                listed.Add(problem);
        }

        public List<InputProblem> ToList()
        {
            List<InputProblem> sorted = [.. listed.GroupBy(problem => problem.File).SelectMany(file => file.OrderBy(p => p.Row))];
            if (Count > limit)
                sorted.Add(new InputProblem(lastFile!, null, null, $"{Count - limit:N0} more {kind} are not listed"));
            return sorted;
        }
    }
}
