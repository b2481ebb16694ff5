using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Crew.Pairing;

/// <summary>
/// Finds the duties worth pricing from one first leg, by labelling forwards along the stations' timelines (a resource-constrained
/// shortest path). Duties are never listed in full, so days of many short hops cost no more than their undominated labels.
/// </summary>
internal sealed class DutySearch
{
    private readonly LegNetwork network;
    private readonly NetworkLeg[] legs;
    private readonly PlanningRules rules;
    private readonly DutyCloser closer;
    private readonly Concourse[] concourses;
    private readonly (int Stamp, int Start, int End)[] labelsAt;
    private readonly int minSit, maxSit, maxLegs, maxWork, longestBlock;
    private readonly float seatCharge, seatShare;
    private DutyLabel[] labels = new DutyLabel[256];
    private int labelCount, stamp;

    // The search in hand.
    private Prices prices = null!;
    private DutyLimits limits = null!;
    private bool augmented;
    private int firstLeg, report, lastArrival, lastFlownArrival, maxSectors;
    private Vector256<float> lanesInUse;

    public DutySearch(LegNetwork network)
    {
        this.network = network;
        (legs, rules) = (network.Legs, network.Rules);
        closer = new DutyCloser(network);
        concourses = [.. rules.Stations.Select(_ => new Concourse())];
        labelsAt = new (int, int, int)[network.Count];
        (minSit, maxSit) = (rules.Duty.MinSit, rules.Duty.MaxSit);
        (maxLegs, maxWork) = (Math.Min(rules.Duty.MaxLegs ?? byte.MaxValue, byte.MaxValue), rules.Duty.MaxWork ?? PlanningRules.Unlimited);
        (seatCharge, seatShare) = ((float)rules.Costs.Deadhead, (float)rules.Costs.DeadheadShare);
        longestBlock = legs.Length == 0 ? 0 : legs.Max(leg => leg.Block);
    }

    public void Run(int first, DutyLimits dutyLimits, Prices currentPrices, DutyList found)
    {
        (firstLeg, limits, prices) = (first, dutyLimits, currentPrices);
        report = legs[first].Departure - rules.Duty.Report;
        Search(first, withExtraPilots: false, found);
        var restLeg = prices.NextRestLeg[first];
        if (restLeg < legs.Length && legs[restLeg].Departure < report + limits.LongestAugmentedFdp)
            Search(first, withExtraPilots: true, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int first, bool withExtraPilots, DutyList found)
    {
        Prepare(withExtraPilots);
        var fixings = prices.Fixings;
        if (legs[first].Arrival > lastArrival)
            return;

        var lacks = (augmented ? Lacks.RestLeg | Lacks.LongLeg : 0) | (rules.Source.Nights is null ? 0 : Lacks.Sector);
        labels[0] = new DutyLabel { Parent = -1, Lacks = lacks };
        labelCount = 1;
        var before = fixings.Previous[first];
        var startsDuty = before < 0 || legs[first].Departure - legs[before].Arrival > maxSit;
        if ((!(fixings.Open[first] && startsDuty && Take(0, first)) || prices.WorthRiding[first]) && !legs[first].Frozen)
            Ride(0, first);
        var horizon = Arrive(first, 1, found);

        for (var leg = first + 1; leg < legs.Length && legs[leg].Departure <= horizon; leg++)
        {
            var concourse = concourses[legs[leg].From];
            if (concourse.Stamp != stamp || legs[leg].Arrival > lastArrival)
                continue;
            var start = labelCount;
            if (!legs[leg].Frozen)
                Board(concourse, leg);
            if (fixings.Open[leg])
                FollowOn(leg);
            if (labelCount > start)
                horizon = Math.Max(horizon, Arrive(leg, start, found));
        }
    }

    private void Prepare(bool withExtraPilots)
    {
        stamp++;
        augmented = withExtraPilots;
        lastArrival = report + rules.Duty.MaxLength - rules.Duty.Release;
        lastFlownArrival = Math.Min(lastArrival, report + (augmented ? limits.LongestAugmentedFdp : limits.Fdp(1)));
        maxSectors = Math.Min(rules.Duty.MaxSectors ?? maxLegs, augmented ? rules.Source.Augmentation!.MaxSectors : maxLegs);

        var exact = prices.Effort.IsExact;
        var bySectors = maxSectors < maxLegs
            || rules.Source is not { Duty.MaxFdp: null, Duty.MaxFlightTime: null, Nights: null, Acclimatisation: null };
        var byFdp = exact && (augmented || limits.NightAfter < PlanningRules.Unlimited || rules.CountsFdp);
        lanesInUse = Vector256.Create(1, 1, 1, 1, rules.Duty.MaxLegs is null ? 0 : 1, bySectors ? 1 : 0, 1, byFdp ? 1f : 0);
    }

    /// <summary>Extends each partial duty that sits at the leg's origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Board(Concourse concourse, int leg)
    {
        var departure = legs[leg].Departure;
        if (concourse.NextReady <= departure)
            Admit(concourse, departure);
        var free = prices.Fixings.Open[leg] && prices.Fixings.Previous[leg] < 0;
        var worthRiding = prices.WorthRiding[leg];
        for (var i = 0; i < concourse.Count; i++)
        {
            var label = concourse[i].Label;
            if (concourse[i].Until < departure)
                concourse.RemoveAt(i--);
            else if (!(free && Take(label, leg)) || worthRiding)
                Ride(label, leg);
        }
    }

    /// <summary>The two ways onto a leg that bypass the concourse: a fixed connection, and a short turn with the aircraft.</summary>
    private void FollowOn(int leg)
    {
        var fixedBefore = prices.Fixings.Previous[leg];
        var before = fixedBefore >= 0 ? fixedBefore : network.TurnFrom[leg];
        if (before < 0 || labelsAt[before].Stamp != stamp)
            return;
        var sit = legs[leg].Departure - legs[before].Arrival;
        var shortTurn = sit < minSit;
        if (sit > maxSit || (fixedBefore < 0 && (!shortTurn || prices.Fixings.Next[before] >= 0)))
            return;
        if (shortTurn && (sit < rules.ShortestSit || network.TurnFrom[leg] != before || legs[before].Ridden || legs[leg].Ridden))
            return;
        for (var label = labelsAt[before].Start; label < labelsAt[before].End; label++)
        {
            if (labels[label].Step >= 0 && labels[label].Legs < maxLegs)
                Take(label, leg);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Admit(Concourse concourse, int departure)
    {
        var (inbound, kept, nextReady) = (concourse.Inbound, 0, int.MaxValue);
        for (var i = 0; i < concourse.Count; i++)
        {
            if (concourse[i].Until < departure)
                concourse.RemoveAt(i--);
        }

        for (var i = 0; i < inbound.Count; i++)
        {
            var leg = inbound[i];
            var arrival = legs[leg].Arrival;
            if (arrival + minSit > departure)
            {
                inbound[kept++] = leg;
                nextReady = Math.Min(nextReady, arrival + minSit);
                continue;
            }

            var bound = prices.Fixings.Next[leg] >= 0;
            for (var label = labelsAt[leg].Start; label < labelsAt[leg].End && arrival + maxSit >= departure; label++)
            {
                if (labels[label].Legs < maxLegs && !(bound && labels[label].Step >= 0))
                    concourse.Offer(Seat(label, arrival, departure), prices.Effort.DutyLabels);
            }
        }

        inbound.RemoveRange(kept, inbound.Count - kept);
        concourse.NextReady = nextReady;
    }

    // Work and flying count against a label only as far as the rest of the day could take them past their limits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sitter Seat(int index, int arrival, int departure)
    {
        ref var label = ref labels[index];
        var work = label.Flying + (seatShare * label.Riding);
        var until = Math.Min(arrival + maxSit, lastArrival);
        var used = lanesInUse
            * Vector256.Create(label.Net, label.Net + work, work, label.Flying, label.Legs, label.Sectors, report - until, label.Fdp);
        var ahead = Math.Min(lastArrival - departure, (maxLegs - label.Legs) * longestBlock);
        var harmlessWork = augmented ? 0 : maxWork - ahead;
        var harmlessFlying = augmented || rules.CountsFlying ? 0 : limits.LeastFlying - Math.Min(ahead, lastFlownArrival - departure);
        var harmless = Vector256.Create(float.MinValue, float.MinValue, harmlessWork, harmlessFlying, 0, 0, float.MinValue, 0);
        return new Sitter
        {
            Used = used,
            Tolerated = Vector256.MaxNative(used, harmless),
            Score = label.Net + (0.8f * work),
            Label = index,
            Until = until,
            Lacks = label.Lacks,
        };
    }

    /// <summary>Adds the label that covers the leg, if the duty's limits allow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(int parent, int index)
    {
        ref readonly var leg = ref legs[index];
        var label = labels[parent];
        (label.Parent, label.Step, label.EndsFlown) = (parent, index, !leg.Ridden);
        label.Net -= prices.Duals[index];
        label.Legs++;
        if (leg.Ridden)
        {
            label.Net += seatCharge;
            label.Riding += (short)leg.Block;
            return Keep(label);
        }

        label.Sectors++;
        label.Flying += (short)leg.Block;
        label.Fdp = (short)(leg.Arrival - report);
        label.Lacks &= ~Lacks.Sector;
        var legal = label.Sectors <= maxSectors && (augmented
            ? Augment(ref label, index)
            : label.Fdp <= limits.Fdp(label.Sectors) && label.Flying <= limits.Flying(label.Sectors));
        return legal && Keep(label);
    }

    private bool Augment(ref DutyLabel label, int index)
    {
        var (leg, augmentation) = (legs[index], rules.Source.Augmentation!);
        if (prices.NextRestLeg[index] == index)
            label.Lacks &= ~Lacks.RestLeg;
        else if (augmentation.RestOnLastLeg)
            label.Lacks |= Lacks.RestLeg;
        if (leg.Block > augmentation.LongLeg?.Over)
            label.Lacks &= ~Lacks.LongLeg;
        label.Lacks |= (leg.Facility > 1 ? Lacks.FirstClassRest : 0) | (leg.Facility > 2 ? Lacks.SecondClassRest : 0);
        return leg.Facility > 0 && leg.Arrival <= lastFlownArrival && label.Flying <= limits.LongestAugmentedFlying
            && (label.Sectors < maxSectors || (label.Lacks & Lacks.RestLeg) == 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ride(int parent, int leg)
    {
        var label = labels[parent];
        if (label.Legs - label.Sectors >= prices.Effort.Deadheads)
            return;
        (label.Parent, label.Step, label.EndsFlown) = (parent, ~leg, false);
        label.Net += seatCharge;
        label.Riding += (short)legs[leg].Block;
        label.Legs++;
        Keep(label);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Keep(in DutyLabel label)
    {
        if (rules.Work(label.Flying, label.Riding) > maxWork)
            return false;
        if (labelCount == labels.Length)
            Array.Resize(ref labels, 2 * labelCount);
        labels[labelCount++] = label;
        return true;
    }

    /// <summary>Ends duties on the leg, sends its labels to the next station, and returns the last departure they could take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Arrive(int leg, int start, DutyList found)
    {
        if (labelCount == start)
            return int.MinValue;
        labelsAt[leg] = (stamp, start, labelCount);
        closer.Close(labels, start, labelCount, new DutyEnd(report, firstLeg, leg, limits, augmented), prices.Fixings, found);

        var concourse = concourses[legs[leg].To];
        if (concourse.Stamp != stamp)
            concourse.Reset(stamp);
        concourse.Inbound.Add(leg);
        concourse.NextReady = Math.Min(concourse.NextReady, legs[leg].Arrival + minSit);
        return Math.Min(legs[leg].Arrival + maxSit, lastArrival);
    }
}
