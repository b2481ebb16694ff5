using System.Globalization;
using NodaTime;
using NodaTime.Text;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Crew.Rules;

/// <summary>The single values that a setting can hold.</summary>
internal static class YamlScalars
{
    private static readonly Dictionary<Type, (string Expected, Func<string, object?> Parse)> Kinds = new()
    {
        [typeof(string)] = ("text", text => text),
        [typeof(int)] = ("a whole number", text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null),
        [typeof(long)] = ("a whole number", text => long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null),
        [typeof(double)] = ("a number such as 12 or 0.5", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? number : null),
        [typeof(bool)] = ("yes or no", text => text.ToLowerInvariant() switch
        {
            "yes" or "true" or "on" => true,
            "no" or "false" or "off" => false,
            _ => null,
        }),
        [typeof(LocalDate)] = ("a date such as 2027-03-01", text => Parsed(LocalDatePattern.Iso, text)),
        [typeof(LocalTime)] = ("a time such as 06:30", text => Parsed(LocalTimePattern.CreateWithInvariantCulture("H:mm"), text)),
    };

    public static bool Reads(Type type) => type.IsEnum || Kinds.ContainsKey(type);

    public static bool IsNull(YamlNode node) => PlainText(node) is "null" or "~";

    public static bool IsOff(YamlNode node) => IsNull(node) || PlainText(node) is "off" or "none";

    /// <summary>The value, or null after recording an error.</summary>
    public static object? Read(YamlSource source, YamlNode node, Type type, bool minutes, string path)
    {
        var (expected, parse) = minutes ? Time(type) : type.IsEnum ? Choice(type) : Kinds[type];
        if (node is not YamlScalarNode { Value: { } text })
            source.Error(path, $"expected {expected}, not a list or a section");
        else if (PlainText(node) is "")
            source.Error(path, $"has no value; expected {expected}");
        else if (parse(text.Trim()) is { } value)
            return value;
        else
            source.Error(path, $"expected {expected}, not '{text}'");
        return null;
    }

    private static (string, Func<string, object?>) Time(Type type) => (
        "a time such as 13:30, 45 min, 10 h or 4 days",
        text => Minutes.Parse(text) is { } minutes ? Convert.ChangeType(minutes, type) : null);

    private static (string, Func<string, object?>) Choice(Type type)
    {
        var choices = Enum.GetNames(type).ToDictionary(YamlBinder.Key, name => Enum.Parse(type, name), StringComparer.OrdinalIgnoreCase);
        return ($"one of {string.Join(", ", choices.Keys)}", choices.GetValueOrDefault);
    }

    private static object? Parsed<T>(IPattern<T> pattern, string text) =>
        pattern.Parse(text) is { Success: true } result ? result.Value : null;

    private static string? PlainText(YamlNode node) =>
        node is YamlScalarNode { Style: ScalarStyle.Plain } scalar ? scalar.Value?.ToLowerInvariant() : null;
}
