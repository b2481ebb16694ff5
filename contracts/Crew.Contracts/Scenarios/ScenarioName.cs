namespace Crew.Contracts;

/// <summary>A scenario's name goes into URLs, logs and metric labels as it is, so it is kept plain.</summary>
public static class ScenarioName
{
    public const string Rule = "a scenario's name is 1 to 64 letters, digits, '-', '_' or '.', and starts with a letter or a digit";

    public static bool IsValid(string? name) =>
        name is { Length: >= 1 and <= 64 } && char.IsAsciiLetterOrDigit(name[0])
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.');
}
