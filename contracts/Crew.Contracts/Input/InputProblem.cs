namespace Crew.Contracts;

/// <summary>An error or a warning about a user's input, with as much of its place as is known.</summary>
/// <param name="Row">The row of a table or the line of a text, from 1.</param>
/// <param name="Column">A column's header or a setting's name.</param>
public sealed record InputProblem(string File, int? Row, string? Column, string Cause)
{
    public override string ToString() =>
        $"{File}{(Row is null ? "" : $", row {Row}")}{(Column is null ? "" : $", {Column}")}: {Cause}";
}
