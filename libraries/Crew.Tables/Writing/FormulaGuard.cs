namespace Crew.Tables;

/// <summary>
/// A spreadsheet runs a cell that starts with = + - or @. An apostrophe in front keeps it text, and reading takes that off again.
/// Text that already starts with apostrophes before such a sign gets one more, so that every text reads back as it was.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => IsRisky(text) ? $"'{text}" : text;

    /// <summary>Also unwraps ="0730", with which exports keep leading zeros.</summary>
    public static string Remove(string cell) => cell switch
    {
        ['\'', ..] when IsRisky(cell) => cell[1..],
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner,
        _ => cell,
    };

    private static bool IsRisky(string text) =>
        text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
}
