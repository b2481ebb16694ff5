using Crew.Solvers.Linear;

namespace Crew.Solvers.Tests.Linear;

internal static class RandomPrograms
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>Every kind of bound and row, with small whole numbers so that ties abound. Many are infeasible or unbounded.</summary>
    public static LinearProgram Mixed(int seed)
    {
        var random = new Random(seed);
        var variables = Enumerable.Range(0, random.Next(1, 10)).Select(j =>
        {
            var (lower, upper) = random.Next(3) == 0 ? Sides(random.Next(-5, 6), random.Next(5)) : (0, Infinity);
            return new LinearVariable($"x{j}", random.Next(-6, 7), lower, upper);
        }).ToList();
        var point = variables.Select(variable => Math.Clamp(random.Next(-3, 8), variable.Lower, variable.Upper)).ToList();
        var rows = Enumerable.Range(0, random.Next(9)).Select(i =>
        {
            List<LinearTerm> terms = [.. point.Select((_, j) => new LinearTerm(j, random.Next(-4, 5))).Where(_ => random.Next(3) > 0)];
            var miss = random.Next(6) == 0 ? random.Next(-20, 21) : 0;
            var (lower, upper) = Sides(terms.Sum(term => term.Coefficient * point[term.Variable]) + miss, random.Next(4));
            return new LinearRow($"r{i}", lower, upper, terms);
        }).ToList();
        return new LinearProgram($"random{seed}", variables, rows) { Maximise = random.Next(2) == 0, Offset = random.Next(-9, 10) };

        (double, double) Sides(double around, int kind) => kind switch
        {
            0 => (around, around),
            1 => (around - random.Next(4), Infinity),
            2 => (-Infinity, around + random.Next(4)),
            3 => (around - random.Next(4), around + random.Next(4)),
            _ => (-Infinity, Infinity),
        };
    }

    /// <summary>The same program in other units, with each row and variable scaled by up to a power of ten either way.</summary>
    public static LinearProgram Rescaled(LinearProgram program, int seed, int powers)
    {
        var random = new Random(seed);
        var units = program.Variables.Select(_ => Unit()).ToList();
        return program with
        {
            Variables = [.. program.Variables.Zip(
                units, (v, unit) => new LinearVariable(v.Name, v.Cost * unit, v.Lower / unit, v.Upper / unit))],
            Rows = [.. program.Rows.Select(row => Scaled(row, Unit()))],
        };

        // Powers of two change no digit, so the answer stays exactly the same.
        double Unit() => Math.Pow(2, Math.Round(Math.Log2(10) * powers * ((2 * random.NextDouble()) - 1)));

        LinearRow Scaled(LinearRow row, double by) => new(
            row.Name, row.Lower * by, row.Upper * by,
            [.. row.Terms.Select(t => t with { Coefficient = t.Coefficient * by * units[t.Variable] })]);
    }

    /// <summary>Shaped like a pairing master: each leg is flown once, or left at a high penalty. Legs come in out-and-back pairs.</summary>
    public static LinearProgram SetPartitioning(int seed, int legs, int pairings)
    {
        var random = new Random(seed);
        var trips = Enumerable.Range(0, pairings)
            .Select(_ => Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(legs / 2)).ToHashSet())
            .ToList();
        List<LinearVariable> variables =
        [
            .. trips.Select((trip, j) => new LinearVariable($"pairing {j}", (300 * trip.Count) + random.Next(600), 0, 1, IsInteger: true)),
            .. Enumerable.Range(0, legs).Select(leg => new LinearVariable($"uncovered {leg}", 100_000)),
        ];
        var rows = from leg in Enumerable.Range(0, legs)
                   let covering = Enumerable.Range(0, pairings).Where(j => trips[j].Contains(leg / 2)).Append(pairings + leg)
                   select new LinearRow($"leg {leg}", 1, 1, [.. covering.Select(j => new LinearTerm(j, 1))]);
        return new LinearProgram("master", variables, [.. rows]);
    }
}
