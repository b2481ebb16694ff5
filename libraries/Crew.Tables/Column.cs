namespace Crew.Tables;

/// <summary>A column that a table may have, under its own name or a common other one.</summary>
public sealed class Column
{
    private readonly string[] spellings;

    private Column(string name, string[] aliases, bool isRequired)
    {
        Name = name;
        IsRequired = isRequired;
        spellings = [Plain(name), .. aliases.Select(Plain)];
    }

    public string Name { get; }

    /// <summary>The header must have this column, and every row a value in it.</summary>
    public bool IsRequired { get; }

    public static Column Required(string name, params string[] aliases) => new(name, aliases, true);

    public static Column Optional(string name, params string[] aliases) => new(name, aliases, false);

    public override string ToString() => Name;

    /// <summary>A header without case, spaces and punctuation, so that "Flight No." equals "flight_no".</summary>
    internal static string Plain(string header) => string.Concat(header.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>0 for the column's own name, more for an alias, and -1 for any other header.</summary>
    internal int Rank(string plainHeader) => Array.IndexOf(spellings, plainHeader);
}
