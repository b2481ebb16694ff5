using Crew.Contracts;

namespace Crew.Fleet.Tests;

/// <summary>Answers found by listing every possibility, sharing nothing with the planner.</summary>
internal static class BruteForce
{
    /// <summary>Every way to give each leg a successor (or, when dated, none: -1), with the aircraft that it takes.</summary>
    public static IEnumerable<(int[] Next, int Aircraft)> Routings(IReadOnlyList<Leg> legs, int turn, bool daily)
    {
        return Extend([]).Select(next => (next, daily
            ? legs.Select((leg, i) => leg.BlockMinutes() + Ground(leg, legs[next[i]], turn, daily)).Sum() / 1440
            : next.Count(leg => leg < 0)));

        IEnumerable<int[]> Extend(int[] next) => next.Length == legs.Count
            ? [next]
            : Enumerable.Range(-1, legs.Count + 1)
                .Where(leg => leg < 0 ? !daily : !next.Contains(leg) && Meets(legs[next.Length], legs[leg]))
                .SelectMany(leg => Extend([.. next, leg]));

        bool Meets(Leg inbound, Leg outbound) => inbound.To == outbound.From && Ground(inbound, outbound, turn, daily) >= turn;
    }

    /// <summary>Null when a daily timetable can't be flown.</summary>
    public static int? FewestAircraft(IReadOnlyList<Leg> legs, int turn, bool daily) =>
        Routings(legs, turn, daily).Min(routing => (int?)routing.Aircraft);

    /// <summary>Every way to take one item from each list.</summary>
    public static IEnumerable<T[]> Product<T>(IEnumerable<IEnumerable<T>> lists) =>
        lists.Aggregate<IEnumerable<T>, IEnumerable<T[]>>(
            [[]], (ways, list) => ways.SelectMany(_ => list, (way, item) => (T[])[.. way, item]));

    public static int Ground(Leg inbound, Leg outbound, int turn, bool daily)
    {
        var ground = (int)(outbound.Departure - inbound.Arrival).TotalMinutes;
        return daily ? turn + ((ground - turn + (10 * 1440)) % 1440) : ground;
    }
}
