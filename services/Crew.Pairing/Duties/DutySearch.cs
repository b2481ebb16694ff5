using System.Runtime.CompilerServices;

namespace Crew.Pairing;

/// <summary>
/// Finds the duties worth pricing from one first leg, by labelling forwards along the stations' timelines (a resource-constrained
/// shortest path). Duties are never listed in full, so days of many short hops cost no more than their undominated labels.
/// </summary>
internal sealed class DutySearch(LegNetwork network)
{
    private readonly NetworkLeg[] legs = network.Legs;
    private readonly DutyLabels labels = new(network);
    private readonly Concourse[] concourses = [.. network.Rules.Stations.Select(_ => new Concourse())];
    private readonly int minSit = network.Rules.Duty.MinSit, maxSit = network.Rules.Duty.MaxSit;
    private SampledDutySearch? sampled;
    private int stamp;

    public void Run(int first, DutyLimits limits, Prices prices, DutyList found)
    {
        Search(withExtraPilots: false);
        var (restLeg, report) = (prices.NextRestLeg[first], legs[first].Departure - network.Rules.Duty.Report);
        if (restLeg < legs.Length && legs[restLeg].Departure < report + limits.LongestAugmentedFdp)
            Search(withExtraPilots: true);

        void Search(bool withExtraPilots)
        {
            if (!labels.Begin(first, limits, prices, withExtraPilots, found))
                return;
            if (prices.Connections is { } connections)
                (sampled ??= new SampledDutySearch(network, labels)).Run(first, connections, prices, found);
            else
                AlongTimelines(first, prices, found);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AlongTimelines(int first, Prices prices, DutyList found)
    {
        stamp++;
        var horizon = Announce(first);
        for (var leg = first + 1; leg < legs.Length && legs[leg].Departure <= horizon; leg++)
        {
            var concourse = concourses[legs[leg].From];
            if (concourse.Stamp != stamp || legs[leg].Arrival > labels.LastArrival)
                continue;
            var start = labels.Count;
            if (!legs[leg].Frozen)
                Board(concourse, leg, prices);
            if (prices.Fixings.Open[leg])
                labels.FollowOn(leg);
            if (labels.Arrive(leg, start, found))
                horizon = Math.Max(horizon, Announce(leg));
        }
    }

    /// <summary>Extends each partial duty that sits at the leg's origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Board(Concourse concourse, int leg, Prices prices)
    {
        var departure = legs[leg].Departure;
        for (var i = 0; i < concourse.Count; i++)
        {
            if (concourse[i].Until < departure)
                concourse.RemoveAt(i--);
        }

        if (concourse.NextReady <= departure)
            Admit(concourse, departure);
        var (free, worthRiding) = (prices.Fixings.IsFree(leg), prices.WorthRiding[leg]);
        for (var i = 0; i < concourse.Count; i++)
        {
            if (!(free && labels.Take(concourse[i].Label, leg)) || worthRiding)
                labels.Ride(concourse[i].Label, leg);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Admit(Concourse concourse, int departure)
    {
        var (inbound, kept, nextReady) = (concourse.Inbound, 0, int.MaxValue);
        for (var i = 0; i < inbound.Count; i++)
        {
            var (leg, arrival) = (inbound[i], legs[inbound[i]].Arrival);
            if (arrival + minSit > departure)
                (inbound[kept++], nextReady) = (leg, Math.Min(nextReady, arrival + minSit));
            else if (arrival + maxSit >= departure)
                labels.SendTo(concourse, leg, departure);
        }

        inbound.RemoveRange(kept, inbound.Count - kept);
        concourse.NextReady = nextReady;
    }

    /// <summary>Tells the next station that labels are coming, and returns the last departure that they could take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Announce(int leg)
    {
        var concourse = concourses[legs[leg].To];
        if (concourse.Stamp != stamp)
            concourse.Reset(stamp);
        concourse.Inbound.Add(leg);
        concourse.NextReady = Math.Min(concourse.NextReady, legs[leg].Arrival + minSit);
        return Math.Min(legs[leg].Arrival + maxSit, labels.LastArrival);
    }
}
