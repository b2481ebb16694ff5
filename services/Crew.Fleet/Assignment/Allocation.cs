using Crew.Fleet.Rotations;

namespace Crew.Fleet.Assignment;

/// <summary>One choice for each leg, the aircraft that this takes, and the limits that it breaks.</summary>
internal sealed class Allocation
{
    public Allocation(FleetProblem problem, Choice[] choices)
    {
        (Problem, Choices) = (problem, choices);
        var flying = problem.Flying;
        Flying = choices.Any(choice => choice.Shift != 0)
            ? new(flying.Legs, flying.Stations, flying.Period, Array.ConvertAll(choices, choice => choice.Shift))
            : flying;
        Aprons = Apron.Of(Flying, problem.Fleets, Array.ConvertAll(choices, choice => choice.Type));
        Aircraft = [.. Enumerable.Range(0, problem.Fleets.Count).Select(problem.Past.Started)];
        foreach (var apron in Aprons)
            Aircraft[apron.Type] += apron.Aircraft;
        Shortfalls = [.. Shortfall.In(this)];
    }

    public FleetProblem Problem { get; }

    public Choice[] Choices { get; }

    /// <summary>The legs at their chosen times.</summary>
    public Flying Flying { get; }

    public List<Apron> Aprons { get; }

    /// <summary>By type.</summary>
    public int[] Aircraft { get; }

    /// <summary>A cycle leaves each apron as it found it, or its aircraft can't be counted or routed. Dated legs need not.</summary>
    public bool IsBalanced => !Flying.Repeats || Aprons.TrueForAll(apron => apron.Surplus == 0);

    public IReadOnlyList<Shortfall> Shortfalls { get; }

    public bool IsLegal => Shortfalls.Count == 0;

    /// <summary>The allocation of a menu that leaves nothing to choose; otherwise null.</summary>
    public static Allocation? Forced(FleetProblem problem, Choice[][] menu) =>
        menu.All(choices => choices.Length == 1) ? new(problem, Array.ConvertAll(menu, choices => choices[0])) : null;
}
