using Crew.Contracts;

namespace Crew.Fleet.Rotations;

internal static class RotationNames
{
    /// <summary>A rotation takes the name that its first known leg flew under, unless an earlier rotation has taken it.</summary>
    public static List<Rotation> Give(List<Rotation> rotations, IReadOnlyList<Rotation> previous)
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
