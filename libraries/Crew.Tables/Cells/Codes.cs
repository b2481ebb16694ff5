namespace Crew.Tables;

/// <summary>The codes of stations, flights and aircraft types, which mean the same in any letter case.</summary>
public static class Codes
{
    public const string Expected = "a code: one line of at most 40 characters";

    public static string? Parse(string text) =>
        text.Length is 0 or > 40 || text.AsSpan().ContainsAnyInRange('\0', '\u001f') ? null : text.ToUpperInvariant();
}
