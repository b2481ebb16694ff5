namespace Crew.Rules;

/// <summary>The value that a limit takes when a file switches it off and it can't be null.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OffMeansAttribute(int value) : Attribute
{
    public int Value { get; } = value;
}
