using NodaTime;

namespace Crew.Contracts;

/// <summary>The reserves that were needed on past days.</summary>
/// <param name="Factors">The figures that the history records, named as in <see cref="DayFigures.Names"/>.</param>
public sealed record ReserveHistory(IReadOnlyList<string> Factors, IReadOnlyList<ReserveUse> Days)
{
    /// <summary>One row for each coefficient of a regression, and one more to measure its error.</summary>
    public static int RowsNeeded(int factors) => factors + 2;
}

/// <summary>One past day of one base and rank. The figures that the history does not record are 0.</summary>
public sealed record ReserveUse(string Base, string Rank, LocalDate Date, double Reserves, DayFigures Figures);

/// <summary>The work of one base's people of one rank on one local day. A history records it, and a roster gives it.</summary>
/// <param name="OnDuty">People on a pairing at any time of the day.</param>
/// <param name="Flights">The legs departing that day, counted once for each of those people who works them.</param>
/// <param name="BlockHours">Those legs' block time, counted likewise.</param>
/// <param name="Absent">People on leave, sick, off or on ground duty at any time of the day, as known when the roster is made.</param>
public sealed record DayFigures(double OnDuty, double Flights, double BlockHours, double Absent)
{
    /// <summary>The figures as columns name them, in the order of the properties.</summary>
    public static IReadOnlyList<string> Names { get; } = ["on_duty", "flights", "block_hours", "absent"];

    public IReadOnlyDictionary<string, double> ByName() => Names.Zip([OnDuty, Flights, BlockHours, Absent]).ToDictionary();
}
