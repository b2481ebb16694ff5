using Crew.Contracts;

namespace Crew.Timetables;

/// <summary>Reads a scenario's files, and reports every error in all of them at once.</summary>
public static class ScenarioReader
{
    /// <param name="earlier">The schedule that these files replace. Its ad hoc changes survive.</param>
    /// <exception cref="InputException">With all errors.</exception>
    public static Scenario Read(ScenarioFiles files, ScenarioOverrides? overrides = null, Schedule? earlier = null)
    {
        var input = new ScenarioInput(files, overrides ?? new ScenarioOverrides());
        var rules = RulesChoice.Read(input);
        var schedule = ScheduleInput.Read(input, earlier);
        var timetable = schedule?.ToTimetable();
        var fleet = FleetInput.Read(input, timetable);
        var crew = CrewInput.Read(input, timetable, fleet);
        var history = input.Table("reserve-history") is { } past
            ? ReserveHistoryFile.Read(past, crew, input.Settings.Input, input.Problems)
            : null;
        var locks = input.Table("locks") is { } locksFile ? LocksFile.Read(locksFile, input.Settings.Input, input.Problems) : null;
        var extraFlights = input.Table("extra-flights") is { } extra
            ? ExtraFlightsFile.Read(extra, timetable, input.Settings.Input, input.Problems)
            : null;
        input.Problems.ThrowIfErrors();
        return new Scenario(schedule!, timetable!, rules!, input.Settings)
        {
            Fleet = fleet,
            Crew = crew,
            ReserveHistory = history,
            Locks = locks,
            ExtraFlights = extraFlights,
            Warnings = input.Problems.Warnings,
        };
    }

    /// <summary>Only the schedule, with the changes applied: no rules and no other tables.</summary>
    /// <exception cref="InputException">With all errors.</exception>
    public static ChangedSchedule ReadSchedule(ScenarioFiles files, ScenarioOverrides? overrides = null)
    {
        var input = new ScenarioInput(files, overrides ?? new ScenarioOverrides());
        var schedule = ScheduleInput.Read(input, earlier: null);
        input.Problems.ThrowIfErrors();
        return new ChangedSchedule(schedule!, input.Problems.Warnings);
    }
}
