using Crew.Contracts;

namespace Crew.Rules;

/// <summary>
/// Reads settings into records, with kebab-case keys, and refuses whatever it does not know. A file changes only the settings that it
/// names:
/// sections and dictionaries merge, lists are replaced, and <c>off</c> removes a value.
/// Validation attributes such as <c>[Range]</c> are checked, and so is <c>IValidatableObject</c>.
/// </summary>
public static class StrictYaml
{
    /// <summary>Lays the text over <paramref name="defaults"/>.</summary>
    /// <exception cref="InputException">With every error in the text.</exception>
    public static T Read<T>(string file, string text, T defaults)
        where T : class
    {
        var source = new YamlSource(file, text);
        var value = source.LayOver(defaults);
        source.ThrowIfErrors();
        return value;
    }
}
