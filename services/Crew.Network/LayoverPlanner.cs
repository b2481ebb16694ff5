using Crew.Contracts;
using Crew.Network.Layovers;
using Crew.Rules;
using Crew.Solvers.Integer;

namespace Crew.Network;

/// <summary>
/// Chooses slip stations, bases and connections for a repeating timetable, so that crews spend the least time on the ground away
/// from base (H. I. Malik, Scheduling of Aircraft Crews of a Commercial Airline, 1970).
/// </summary>
public sealed class LayoverPlanner(Timetable timetable, ConnectionNetwork network, FleetTables tables, RuleSet rules)
{
    public const int DutyLimit = 500_000;

    private readonly Cycle cycle = timetable.Cycle ?? throw new InputException(
        new InputProblem("timetable", null, "days", "layovers are planned for a timetable that repeats; this one has dates"));

    /// <summary>A timetable with more possible duties, over all bases and times, is refused.</summary>
    public int MostDuties { get; init; } = DutyLimit;

    private int Period => cycle.Days * Minutes.Day;

    /// <summary>
    /// The best trips at the published times, what each base saves when they are added in this order, and any better times.
    /// </summary>
    /// <param name="retime">The most minutes that a proposal moves a flight by, inside any window that its legs have.</param>
    public LayoverPlan Plan(IReadOnlyList<string> bases, int retime, Deadline deadline)
    {
        var plan = AtFixedTimes(bases, retime > 0 ? deadline.Share(0.5) : deadline);
        if (retime == 0)
            return plan;
        var retimed = SearchOrNull(bases, retime, deadline);
        return plan with
        {
            Proposal = retimed?.GroundMinutes() < plan.GroundMinutes() ? retimed : null,
            Stopped = plan.Stopped || retimed?.Stopped != false,
        };
    }

    private LayoverPlan AtFixedTimes(IReadOnlyList<string> bases, Deadline deadline)
    {
        var plan = Search(bases, 0, deadline);
        var savings = new List<BaseSaving>();
        foreach (var (i, home) in bases.Index())
        {
            var fewer = i + 1 == bases.Count ? plan : SearchOrNull([.. bases.Take(i + 1)], 0, deadline);
            var saved = savings.LastOrDefault()?.GroundMinutes - fewer?.GroundMinutes();
            savings.Add(new(home, fewer?.GroundMinutes(), fewer?.RestMinutes(), saved));
        }

        // A search that was cut short says nothing certain about a saving.
        return deadline.HasPassed ? plan with { Stopped = true } : plan with { BaseSavings = savings };
    }

    private LayoverPlan Search(IReadOnlyList<string> bases, int retime, Deadline deadline)
    {
        var flights = new Flights(timetable, network, tables, new(rules)).List(retime);
        var duties = new Duties(rules, Period);
        var search = new TripSearch(flights, duties.List(flights, bases, MostDuties), Period).Run(deadline);
        var best = search.Best ?? throw Refusal.Of(search, flights, bases);
        var parts = new PlanParts(best, duties, rules);
        return new(bases, parts.Trips(), Math.Min(search.Bound, best.GroundMinutes), search.Stopped)
        {
            Slips = parts.Slips(flights),
            Matrices = parts.Matrices(bases),
            CrewsNeeded = parts.CrewsNeeded(cycle.Days),
            Shifts = parts.Shifts(),
        };
    }

    private LayoverPlan? SearchOrNull(IReadOnlyList<string> bases, int retime, Deadline deadline)
    {
        try
        {
            return Search(bases, retime, deadline);
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }
}
