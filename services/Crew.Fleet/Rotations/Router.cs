using Crew.Contracts;

namespace Crew.Fleet.Rotations;

/// <summary>Strings legs with known types and times into the fewest rotations.</summary>
internal static class Router
{
    /// <param name="types">Each leg's type; negative for a leg that is not flown. A cycle must be balanced.</param>
    /// <param name="previous">Rotations whose turns and names are kept where they can be.</param>
    public static List<Rotation> Route(Flying flying, Fleets fleets, int[] types, IReadOnlyList<Rotation> previous)
    {
        int[][] wishes = [WantedTurns.AsBefore(flying, previous), WantedTurns.ThroughFlights(flying)];
        var next = Turns.Choose(flying.Count, Apron.Of(flying, fleets, types), wishes);
        var rotations = new List<Rotation>();
        foreach (var chain in Chains(flying, types, next))
        {
            var type = fleets.Types[types[chain[0]]];
            var aircraft = flying.Repeats ? chain.Sum(leg => MinutesToNext(leg)) / flying.Period : 1;
            rotations.Add(new("", type, type, [.. chain.Select(leg => flying.Legs[leg].Key())], aircraft));
        }

        return Named(rotations, previous);

        int MinutesToNext(int leg) =>
            flying.Arrival[leg] - flying.Departure[leg] + flying.Ground(leg, next[leg], fleets.Turn(flying.Legs[leg].To));
    }

    private static IEnumerable<List<int>> Chains(Flying flying, int[] types, int[] next)
    {
        var seen = new bool[flying.Count];
        foreach (var first in Enumerable.Range(0, flying.Count).Where(leg => types[leg] >= 0).OrderBy(leg => flying.Departure[leg]))
        {
            if (seen[first])
                continue;
            var chain = new List<int>();
            for (var leg = first; leg != Turns.None && !seen[leg]; leg = next[leg])
            {
                seen[leg] = true;
                chain.Add(leg);
            }

            yield return chain;
        }
    }

    /// <summary>A rotation takes the name that its first known leg flew under, unless an earlier rotation has taken it.</summary>
    private static List<Rotation> Named(List<Rotation> rotations, IReadOnlyList<Rotation> previous)
    {
        var before = previous.SelectMany(rotation => rotation.Legs, KeyValuePair.Create).ToDictionary(pair => pair.Value, pair => pair.Key);
        var taken = new HashSet<string>();
        var inherited = rotations.ConvertAll(rotation =>
            rotation.Legs.Select(before.GetValueOrDefault).FirstOrDefault(old => old?.Type == rotation.Type) is { } old && taken.Add(old.Id)
                ? old.Id
                : null);
        var numbers = new Dictionary<string, int>();
        return [.. rotations.Select((rotation, i) => rotation with { Id = inherited[i] ?? Fresh(rotation.Type) })];

        string Fresh(string type)
        {
            while (true)
            {
                var number = numbers[type] = numbers.GetValueOrDefault(type) + 1;
                var id = type.Length == 0 ? $"R{number}" : $"{type}-R{number}";
                if (taken.Add(id))
                    return id;
            }
        }
    }
}
