using Google.OrTools.Sat;

namespace Crew.Rostering.Proficiency;

/// <summary>
/// Green's linear model as an integer program, by CP-SAT. One aim is settled after another: fewest flights missing from minima,
/// most seats, fewest solo periods, most utility.
/// </summary>
public static class ExactSchedule
{
    // One worker makes equal input give an equal schedule, and the full relaxation is nearly a flow, so it proves fast.
    private const string Parameters = "num_workers:1 linearization_level:2 add_lp_constraints_lazily:false catch_sigint_signal:false";

    /// <summary>When stopped it gives the best schedule so far, which is never worse than the heuristic's.</summary>
    public static ProficiencySchedule Solve(ProficiencyProblem problem, CancellationToken stop = default)
    {
        var model = new CpModel();
        List<Choice> choices =
        [
            .. from pilot in problem.Pilots
               from period in problem.Periods
               where pilot.Utility(period) > 0
               select new Choice(new Seat(pilot, period), model.NewBoolVar("")),
        ];
        var byPilot = choices.ToLookup(choice => choice.Seat.Pilot.Id);
        LinearExpr[] aims =
        [
            LinearExpr.Sum([.. problem.Pilots.SelectMany(pilot => AddPilot(model, pilot, [.. byPilot[pilot.Id]]))]),
            -Taken(choices),
            LinearExpr.Sum([.. choices.GroupBy(choice => choice.Seat.Period).Select(period => AddPeriod(model, period))]),
            -LinearExpr.WeightedSum(choices.Select(choice => choice.IsTaken), choices.Select(choice => choice.Seat.Utility)),
        ];

        var best = RoundRobin.Solve(problem);
        foreach (var aim in aims)
        {
            model.Minimize(aim);
            using var solver = new CpSolver { StringParameters = Parameters };
            using var interruption = stop.Register(solver.StopSearch);
            var status = stop.IsCancellationRequested ? CpSolverStatus.Unknown : solver.Solve(model);
            if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
            {
                var seats = choices.Where(choice => solver.BooleanValue(choice.IsTaken)).Select(choice => choice.Seat);
                best = new[] { best, new ProficiencySchedule(problem, seats, proven: false) }.MinBy(Rank)!;
            }
            if (status != CpSolverStatus.Optimal)
                return best;
            model.Add(aim == solver.Value(aim));
        }
        return new ProficiencySchedule(problem, best.Seats, proven: true);
    }

    private static (int, int, int, int) Rank(ProficiencySchedule schedule)
    {
        var missing = schedule.Problem.Pilots.Sum(
            pilot => pilot.Quotas.Sum(quota => Math.Max(0, quota.Least - schedule.PeriodsOf(pilot).Count(quota.Counts))));
        return (missing, -schedule.Seats.Count, schedule.SoloPeriods, -schedule.Utility);
    }

    /// <returns>The flights missing from each of the pilot's minima.</returns>
    private static List<IntVar> AddPilot(CpModel model, StaffPilot pilot, List<Choice> choices)
    {
        foreach (var day in choices.GroupBy(choice => choice.Seat.Period.Date))
            model.AddAtMostOne(day.Select(choice => choice.IsTaken));
        var successive = choices.Zip(choices.Skip(1));
        foreach (var (night, morning) in successive.Where(pair => pair.First.Seat.Period.IsNightBefore(pair.Second.Seat.Period)))
            model.AddAtMostOne([night.IsTaken, morning.IsTaken]);

        var missing = new List<IntVar>();
        foreach (var limit in pilot.Limits())
        {
            var flights = Taken(choices.Where(choice => limit.Counts(choice.Seat.Period)));
            model.Add(flights <= limit.Most);
            if (limit.Least == 0)
                continue;
            missing.Add(model.NewIntVar(0, limit.Least, ""));
            model.Add(flights + missing[^1] >= limit.Least);
        }
        return missing;
    }

    /// <returns>Whether the period is flown solo.</returns>
    private static BoolVar AddPeriod(CpModel model, IEnumerable<Choice> choices)
    {
        var (solo, dual) = (model.NewBoolVar(""), model.NewBoolVar(""));
        model.AddAtMostOne([solo, dual]);
        model.Add(Taken(choices) == solo + (FlyingPeriod.Seats * dual));
        return solo;
    }

    private static LinearExpr Taken(IEnumerable<Choice> choices) => LinearExpr.Sum(choices.Select(choice => choice.IsTaken));

    private sealed record Choice(Seat Seat, BoolVar IsTaken);
}
