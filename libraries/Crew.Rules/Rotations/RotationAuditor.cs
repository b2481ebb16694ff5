using Crew.Contracts;
using NodaTime;

namespace Crew.Rules;

/// <summary>Checks a fleet plan by following each aircraft. It shares no code with the fleet planner.</summary>
public sealed class RotationAuditor
{
    private readonly List<Violation> violations = [];
    private readonly Dictionary<string, int?> stationTurns;
    private readonly Dictionary<string, AircraftType> types;
    private readonly FleetSettings settings;

    private RotationAuditor(Timetable timetable, FleetTables tables, FleetSettings settings)
    {
        stationTurns = timetable.Stations.ToDictionary(station => station.Code, station => station.TurnMinutes);
        types = tables.Types.ToDictionary(type => type.Type);
        this.settings = settings;
    }

    /// <summary>Checks coverage, types, continuity, turn times, counts, frequencies and, for a cycle, balance.</summary>
    public static IReadOnlyList<Violation> Audit(Timetable timetable, FleetTables tables, FleetSettings settings, FleetPlan plan)
    {
        var auditor = new RotationAuditor(timetable, tables, settings);
        var shifts = plan.Shifts.ToDictionary(shift => shift.Leg, shift => Duration.FromMinutes(shift.Minutes));

        // A plan may cover the cycle, the dates or both, but not neither.
        var byDate = timetable.Cycle is null || plan.Rotations.Count + plan.Dropped.Count > 0;
        if (timetable.Cycle is { } cycle && (!byDate || plan.CycleRotations.Count + plan.CycleDropped.Count > 0))
            auditor.Check(
                [.. cycle.Legs.Select(Shifted)], plan.CycleRotations, plan.CycleDropped, cycle.Days * Minutes.Day, tables.Frequencies);
        if (byDate)
        {
            var frequencies = timetable.Cycle is null ? tables.Frequencies : [];
            auditor.Check(
                [.. timetable.Legs.Select(Shifted), .. plan.Ferries], plan.Rotations, plan.Dropped, null, frequencies, plan.Ferries);
        }

        return auditor.violations;

        Leg Shifted(Leg leg) =>
            shifts.TryGetValue(leg.Key(), out var shift)
                ? leg with { Departure = leg.Departure + shift, Arrival = leg.Arrival + shift }
                : leg;
    }

    private void Check(
        List<Leg> legs, IReadOnlyList<Rotation> rotations, IReadOnlyList<LegKey> dropped, int? period,
        IReadOnlyList<Frequency> frequencies, IReadOnlyList<Leg>? ferries = null)
    {
        var unflown = legs.ToDictionary(leg => leg.Key());
        foreach (var rotation in rotations)
        {
            var flown = new List<Leg>(rotation.Legs.Count);
            foreach (var key in rotation.Legs)
            {
                if (unflown.Remove(key, out var leg))
                    flown.Add(leg);
                else
                    Fault(rotation.Id, "coverage", $"{key} is not in the timetable, or is flown twice");
            }

            Follow(rotation, flown, period);
        }

        var excused = dropped.ToHashSet();
        foreach (var key in unflown.Where(leg => !(leg.Value.Optional && excused.Contains(leg.Key))).Select(leg => leg.Key))
            Fault("fleet", "coverage", $"no aircraft flies {key}");
        foreach (var fleet in rotations.GroupBy(rotation => rotation.Type))
            Count(fleet.Key, fleet, types.GetValueOrDefault(fleet.Key)?.Count);
        Count("fleet", rotations, settings.Aircraft);
        foreach (var rule in frequencies)
        {
            var services = legs.Count(rule.Counts) - unflown.Values.Count(rule.Counts) - (ferries?.Count(rule.Counts) ?? 0);
            var broken = services < rule.AtLeast ? rule.AtLeast : services > rule.AtMost ? rule.AtMost : null;
            if (broken is not null)
                violations.Add(new("fleet", "frequency", services, broken, $"{services} services fly {rule}"));
        }
    }

    private void Follow(Rotation rotation, List<Leg> legs, int? period)
    {
        var typeTurn = types.GetValueOrDefault(rotation.Type)?.TurnMinutes;
        var minutes = 0L;
        for (var i = 0; i < legs.Count; i++)
        {
            var (leg, isLast) = (legs[i], i == legs.Count - 1);
            if (!settings.Reassign && leg.Aircraft != "" && leg.Aircraft != rotation.Type)
                Fault(rotation.Id, "type", $"{leg.Key()} needs type {leg.Aircraft}, not {rotation.Type}");
            if (isLast && period is null)
                return;

            var next = legs[isLast ? 0 : i + 1];
            if (leg.To != next.From)
                Fault(rotation.Id, isLast ? "balance" : "continuity", $"it arrives at {leg.To}, but its next leg is {next.Key()}");
            var stationTurn = stationTurns.GetValueOrDefault(leg.To);
            var turn = stationTurn is null && typeTurn is null ? settings.Turn : Math.Max(stationTurn ?? 0, typeTurn ?? 0);
            var ground = Minutes.Between(leg.Arrival, next.Departure);
            if (period is { } length)
                ground -= length * (int)Math.Floor((ground - turn) / (double)length);
            if (ground < turn)
                violations.Add(
                    new(rotation.Id, "turn", ground, turn, $"it has {ground} minutes to turn before {next.Key()}, and needs {turn}"));
            minutes += leg.BlockMinutes() + ground;
        }

        // In a cycle, a turn that is too short shows as a loop that takes longer than its aircraft can cover.
        if (minutes / period is { } needed && needed > rotation.Aircraft)
            violations.Add(new(rotation.Id, "turn", rotation.Aircraft, needed,
                $"with legal turns its loop takes {needed} aircraft, not {rotation.Aircraft}"));
    }

    private void Count(string subject, IEnumerable<Rotation> rotations, int? limit)
    {
        if (rotations.Sum(rotation => rotation.Aircraft) is var used && used > limit)
            violations.Add(new(subject, "count", used, limit, $"{used} aircraft are used, and {limit} are available"));
    }

    private void Fault(string subject, string rule, string message) => violations.Add(new(subject, rule, null, null, message));
}
