namespace Crew.Contracts;

/// <summary>Asks for a new version of a scenario. A request whose source and id were accepted before changes nothing.</summary>
public sealed record ScenarioRequest(VersionKind Kind, string Scenario, string Source, string Id)
{
    /// <summary>A change: anything that a <c>--change</c> file may hold.</summary>
    public byte[]? Change { get; init; }

    /// <summary>An upload or an edit: points to the <see cref="ScenarioFiles"/> that were sent.</summary>
    public DocumentReference? Files { get; init; }

    /// <summary>An edit: the file to take out.</summary>
    public string? Remove { get; init; }

    /// <summary>An upload: forget the schedule changes accepted so far.</summary>
    public bool Reset { get; init; }

    /// <summary>A copy: the scenario to start from.</summary>
    public string? Original { get; init; }
}

/// <summary>How a version differs from the one before.</summary>
public enum VersionKind
{
    /// <summary>All files are replaced.</summary>
    Upload,

    /// <summary>One file is replaced, added or removed.</summary>
    Edit,

    /// <summary>A schedule change.</summary>
    Change,

    /// <summary>Nothing differs; the scenario is planned again.</summary>
    Replan,

    /// <summary>Nothing differs; the best plan is sought, however far it lies from the last.</summary>
    Reoptimise,

    /// <summary>The first version of a what-if copy.</summary>
    Copy,
}

/// <summary>The answer to a <see cref="ScenarioRequest"/>. Once accepted, a request is stored and will be planned.</summary>
/// <param name="Version">The version that holds the request.</param>
public sealed record Receipt(Verdict Verdict, int Version = 0)
{
    public IReadOnlyList<InputProblem> Errors { get; init; } = [];

    public IReadOnlyList<InputProblem> Warnings { get; init; } = [];

    public static Receipt Refusal(Verdict verdict, string place, string cause) => new(verdict) { Errors = [new(place, null, null, cause)] };

    public bool IsStored() => Verdict is Verdict.Accepted or Verdict.Duplicate;

    public string Reason() => string.Join('\n', Errors);
}

public enum Verdict
{
    Accepted,
    Duplicate,
    Invalid,
    UnknownScenario,

    /// <summary>A copy's name is taken.</summary>
    AlreadyExists,
}
