using Crew.Contracts;
using Crew.Solvers.Integer;

namespace Crew.Fleet.Assignment;

/// <param name="Bound">No allocation scores less on the first goal. Null when that was not what the search was for.</param>
internal sealed record Assigned(Allocation Allocation, double? Bound, bool Stopped);

/// <summary>Finds the best legal allocation from a menu, or says why there is none.</summary>
internal static class Assigner
{
    /// <summary>Most profit where there is money, then fewest aircraft, most legs flown, and least retiming.</summary>
    public static List<Goal> Goals(FleetProblem problem, Choice[][] menu, bool forProfit)
    {
        List<Goal> goals = forProfit ? [Goal.MostProfit(problem), Goal.FewestAircraft] : [Goal.FewestAircraft];
        goals.AddRange(new[] { Goal.FewestDropped, Goal.LeastShift }.Where(goal => menu.Any(leg => leg.Any(c => goal.PerChoice(c) > 0))));
        return goals;
    }

    public static Assigned Best(FleetProblem problem, Choice[][] menu, IReadOnlyList<Goal> goals, Allocation? start, Deadline deadline)
    {
        if (problem.Flying is { Repeats: true } cycle && Shortfall.Unbalanceable(cycle.Legs, cycle.Stations).ToList() is [_, ..] unbalanced)
            throw Shortfall.Refusal(unbalanced);
        if (Allocation.Forced(problem, menu) is { } forced)
            return forced.IsLegal ? new(forced, goals[0].Score(forced), false) : throw Shortfall.Refusal(forced.Shortfalls);

        start = start is { IsLegal: true } ? start : FirstAllocation.For(problem, menu);
        var search = new Search(problem, menu, goals, start.IsLegal ? start : null).Run(deadline);
        if (search.Best is { } best)
            return new(best, search.Bound, search.Stopped);
        if (search.Stopped)
            throw new NoSolutionException("The time ran out before any way to fly the timetable was found. Allow more time.");

        throw Shortfall.Refusal(new Search(problem, menu, [Goal.FewestShortfalls], start).Run(deadline).Best!.Shortfalls);
    }
}
