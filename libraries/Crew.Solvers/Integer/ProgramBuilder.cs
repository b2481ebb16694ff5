using Crew.Solvers.Linear;

namespace Crew.Solvers.Integer;

/// <summary>Collects the variables and rows of a program whose parts need no names.</summary>
public sealed class ProgramBuilder
{
    private readonly List<LinearVariable> variables = [];
    private readonly List<LinearRow> rows = [];

    public int Whole(double upper = double.PositiveInfinity) => Add(new("", 0, 0, upper, IsInteger: true));

    public int Continuous(double lower = 0) => Add(new("", 0, lower));

    public void RaiseLower(int variable, double lower)
    {
        if (lower > variables[variable].Lower)
            variables[variable] = variables[variable] with { Lower = lower };
    }

    public void Row(double lower, double upper, IEnumerable<LinearTerm> terms) => rows.Add(new("", lower, upper, [.. terms]));

    public LinearProgram Minimise(IEnumerable<LinearTerm> objective, double offset = 0)
    {
        var costs = new double[variables.Count];
        foreach (var (variable, cost) in objective)
            costs[variable] += cost;
        return new("", [.. variables.Select((variable, j) => variable with { Cost = costs[j] })], [.. rows]) { Offset = offset };
    }

    private int Add(LinearVariable variable)
    {
        variables.Add(variable);
        return variables.Count - 1;
    }
}
