using Crew.Contracts;
using NodaTime;

namespace Crew.Reserves;

/// <summary>What a roster asks of one base's people of one rank on one local day, and how many it leaves free.</summary>
internal sealed record CrewDay(string Base, string Rank, LocalDate Date, DayFigures Figures, int Free);

internal static class CrewDays
{
    public static IEnumerable<CrewDay> Of(Roster roster, IReadOnlyList<Station> stations)
    {
        var pairings = roster.Pairings.ToDictionary(pairing => pairing.Id);
        foreach (var lines in roster.Lines.GroupBy(line => (line.Member.Base, line.Member.Rank)))
        {
            var zone = stations.First(station => station.Code == lines.Key.Base).Zone();
            var onDuty = People(lines, line => line.Pairings.SelectMany(id => Touched(pairings[id].Report, pairings[id].Release, zone)));
            var absent = People(lines, line => line.Absences.SelectMany(absence => Touched(absence.Start, absence.End, zone)));
            var free = People(lines, line => line.FreeDays);
            var legs = lines.SelectMany(line => line.Pairings).SelectMany(id => pairings[id].Legs)
                .Where(leg => !leg.Deadhead)
                .ToLookup(leg => leg.Departure.InZone(zone).Date, leg => (leg.Arrival - leg.Departure).TotalHours);
            foreach (var date in new DateInterval(roster.From, roster.To))
            {
                var figures = new DayFigures(onDuty[date].Count(), legs[date].Count(), legs[date].Sum(), absent[date].Count());
                yield return new CrewDay(lines.Key.Base, lines.Key.Rank, date, figures, free[date].Count());
            }
        }
    }

    private static ILookup<LocalDate, LocalDate> People(IEnumerable<RosterLine> lines, Func<RosterLine, IEnumerable<LocalDate>> dates) =>
        lines.SelectMany(line => dates(line).Distinct()).ToLookup(date => date);

    // What ends at midnight does not touch the next day.
    private static DateInterval Touched(Instant start, Instant end, DateTimeZone zone) =>
        new(start.InZone(zone).Date, Instant.Max(start, end - Duration.Epsilon).InZone(zone).Date);
}
