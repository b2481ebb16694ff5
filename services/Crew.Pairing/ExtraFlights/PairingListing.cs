namespace Crew.Pairing;

/// <summary>
/// Lists every pairing up to a reduced cost, depth first and with no dominance. Pay is never less than work, so a shortest path
/// home over work less duals bounds what is still to come.
/// </summary>
internal sealed class PairingListing(Groundwork ground, Allowance allowance)
{
    private readonly LegNetwork network = ground.Network;
    private readonly Timelines timelines = new(ground.Network, Enumerable.Range(0, ground.Network.Count));

    /// <summary>Drafts that fly at least one leg, at the groundwork's present duals.</summary>
    /// <param name="stepsEach">What keeping one takes from the allowance, which so limits memory too.</param>
    public List<Column> UpTo(double ceiling, int stepsEach)
    {
        var found = new List<Column>();
        foreach (var home in network.Rules.Bases)
        {
            var toCome = LeastToCome(home);
            Grow([], timelines.Leaving(home));

            void Grow(int[] path, IEnumerable<int> onward)
            {
                foreach (var leg in onward.TakeWhile(_ => allowance.Spend()))
                {
                    foreach (var step in ground.Steps(leg))
                    {
                        if (ground.Screen.Measure(home, path, [step], Ends.Start) is not { } sketch || sketch.Floor + toCome[leg] > ceiling)
                            continue;
                        int[] longer = [.. path, step];
                        if (network.Legs[leg].To == home && sketch.Price <= ceiling && longer.Max() >= 0 && allowance.Spend(stepsEach))
                            found.Add(ground.Draft(longer, sketch));
                        Grow(longer, timelines.After(leg, home));
                    }
                }
            }
        }

        return found;
    }

    private double[] LeastToCome(int home)
    {
        var (rules, least) = (network.Rules, new double[network.Count]);
        foreach (var leg in timelines.Legs.Reverse())
        {
            least[leg] = network.Legs[leg].To == home ? 0 : double.MaxValue;
            foreach (var next in timelines.After(leg, home))
            {
                var block = network.Legs[next].Block;
                var price = ground.Steps(next)
                    .Min(step => step < 0 ? rules.Costs.Deadhead + rules.Work(0, block) : block - ground.Duals[next]);
                least[leg] = Math.Min(least[leg], price + least[next]);
            }
        }

        return least;
    }
}
