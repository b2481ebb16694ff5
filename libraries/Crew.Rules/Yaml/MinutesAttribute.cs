using System.ComponentModel.DataAnnotations;

namespace Crew.Rules;

/// <summary>A setting in minutes, which a file may write as 13:30, 45 min, 10 h or 4 days.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class MinutesAttribute(int minimum, int maximum) : RangeAttribute(minimum, maximum)
{
    internal string Fault(int value) =>
        $"must be from {Minutes.Text((int)Minimum)} to {Minutes.Text((int)Maximum)}, not {Minutes.Text(value)}"
        + (value < (int)Minimum && IsValid(value * Minutes.Hour) ? $"; a bare number is minutes, so write {value}:00 for hours" : "");
}
