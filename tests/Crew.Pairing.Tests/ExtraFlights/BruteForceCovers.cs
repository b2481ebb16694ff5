using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Pairing.Tests;

/// <summary>
/// An extra flight's covers, found by trying every cut of every pairing and pair. Each departure in the window and each time for
/// the deadhead is a leg of one large timetable, so that the plain pairing auditor is the only judge.
/// </summary>
internal sealed class BruteForceCovers
{
    private readonly ExtraFlight extra;
    private readonly PairingAuditor auditor;
    private readonly Dictionary<LegKey, Leg> legs;
    private readonly List<Leg> departures = [];
    private readonly Dictionary<Instant, Leg> deadheads;
    private readonly Dictionary<string, bool> judged = [];
    private readonly Duration sit, block;

    public BruteForceCovers(CrewFleetSchedule schedule, RuleSet rules, ExtraFlight extra)
    {
        (this.extra, sit, block) = (extra, Duration.FromMinutes(rules.Duty.MinSit), Duration.FromMinutes(extra.BlockMinutes));
        for (var at = extra.Earliest; at <= extra.Latest; at += Duration.FromMinutes(5))
            departures.Add(new Leg($"X{departures.Count}", extra.From, extra.To, extra.Date, at, at + block, extra.Aircraft));
        legs = schedule.Legs.Concat(schedule.OtherLegs).Concat(departures).ToDictionary(leg => leg.Key());
        deadheads = legs.Values.SelectMany(leg => new[] { leg.Arrival + sit, leg.Departure - sit - block }).Distinct()
            .Select((at, number) => new Leg($"D{number}", extra.To, extra.From, extra.Date, at, at + block))
            .ToDictionary(leg => leg.Departure);
        auditor = new PairingAuditor(
            schedule with { Legs = [.. schedule.Legs, .. departures], OtherLegs = [.. schedule.OtherLegs, .. deadheads.Values] }, rules);
    }

    /// <summary>The places of each cover's pairings: one for Type B; the flier's and then the partner's for Type A.</summary>
    public List<int[]> Among(IReadOnlyList<CrewPairing> pairings)
    {
        var cuts = pairings
            .SelectMany((pairing, place) => Enumerable.Range(0, pairing.Legs.Count + 1).Select(at => new Cut(place, pairing, at)))
            .ToLookup(cut => cut.Head is [.., var last] ? legs[last.Leg].To : cut.Pairing.Base);
        var alone = cuts[extra.From].Where(cut => Holds(cut, "XD", cut)).Concat(cuts[extra.To].Where(cut => Holds(cut, "DX", cut)));
        var partners = cuts[extra.To].Where(cut => cut.Tail is not [var next, ..] || legs[next.Leg].Departure >= extra.Latest).ToList();
        var pairs =
            from flier in cuts[extra.From]
            where flier.Head is [.., var last] && legs[last.Leg].Arrival <= extra.Earliest
            from partner in partners
            where partner.At > 0 && partner.Pairing.Base == flier.Pairing.Base && !flier.Flown.Overlaps(partner.Flown)
                && Holds(flier, "X", partner) && Holds(partner, "D", flier)
            select (flier.Place, partner.Place);
        var rooms = alone.Select(cut => cut.Place).Distinct();
        return [.. rooms.Select(place => new[] { place }), .. pairs.Distinct().Select(pair => new[] { pair.Item1, pair.Item2 })];
    }

    /// <summary>Whether a reported cover is legal, cut where it says, at every five minutes of the window.</summary>
    public bool Holds(Cover cover, IReadOnlyList<CrewPairing> pairings)
    {
        var flier = Find(cover.Pairing, cover.After);
        return cover.Partner is null
            ? Holds(flier, cover.DeadheadFirst ? "DX" : "XD", flier)
            : Find(cover.Partner, cover.PartnerAfter) is var partner && Holds(flier, "X", partner) && Holds(partner, "D", flier);

        Cut Find(string id, LegKey? after)
        {
            var found = pairings.Single(pairing => pairing.Id == id);
            return new Cut(0, found, found.Legs.ToList().FindIndex(step => step.Leg == after) + 1);
        }
    }

    /// <param name="middle">X for the extra flight and D for the deadhead, in order.</param>
    private bool Holds(Cut own, string middle, Cut onward)
    {
        var key = $"{own.HeadText}|{middle}|{onward.TailText}";
        return judged.TryGetValue(key, out var holds) ? holds : judged[key] = departures.All(flight => Ways(flight).Any(IsLegal));

        IEnumerable<PairingLeg[]> Ways(Leg flight)
        {
            var before = middle == "XD" ? flight : own.Head is [.., var last] ? legs[last.Leg] : null;
            var after = middle == "DX" ? flight : onward.Tail is [var next, ..] ? legs[next.Leg] : null;
            return new[] { before?.Arrival + sit, after?.Departure - sit - block }.OfType<Instant>().Select(at => (PairingLeg[])
                [.. own.Head, .. middle.Select(letter => new PairingLeg((letter == 'X' ? flight : deadheads[at]).Key(), letter == 'D')),
                    .. onward.Tail]);
        }

        bool IsLegal(PairingLeg[] steps) => auditor.Audit(own.Pairing with { Legs = steps }) is var audit && audit.IsLegal()
            && audit.Duties[0].Legs.Any(step => step.Leg.Key() == own.Pairing.Legs[0].Leg);
    }

    private sealed record Cut(int Place, CrewPairing Pairing, int At)
    {
        public PairingLeg[] Head { get; } = [.. Pairing.Legs.Take(At)];

        public PairingLeg[] Tail { get; } = [.. Pairing.Legs.Skip(At)];

        public HashSet<LegKey> Flown { get; } = [.. BruteForce.Flown(Pairing)];

        public string HeadText => field ??= Flights.Describe(Pairing with { Legs = Head });

        public string TailText => field ??= Flights.Describe(Pairing with { Legs = Tail });
    }
}
