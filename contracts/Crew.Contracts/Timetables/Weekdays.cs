using NodaTime;

namespace Crew.Contracts;

/// <summary>A set of days of the week.</summary>
/// <param name="Bits">Bit 0 is Monday and bit 6 Sunday.</param>
public readonly record struct Weekdays(int Bits)
{
    public static Weekdays All { get; } = new(0b111_1111);

    public bool Contains(IsoDayOfWeek day) => (Bits >> ((int)day - 1) & 1) != 0;

    public Weekdays With(IsoDayOfWeek day) => new(Bits | 1 << ((int)day - 1));

    /// <summary>The ISO numbers of the days, such as 135.</summary>
    public override string ToString()
    {
        var days = this;
        return string.Concat(Enumerable.Range(1, 7).Where(day => days.Contains((IsoDayOfWeek)day)));
    }
}
