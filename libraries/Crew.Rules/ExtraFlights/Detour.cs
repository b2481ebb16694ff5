using Crew.Contracts;

namespace Crew.Rules;

/// <summary>One crew's part in a cover: the head of its own pairing, the extra flight or the deadhead or both, and a tail.</summary>
public sealed record Detour(CrewPairing Own, IReadOnlyList<PairingLeg> Head, DetourKind Kind, IReadOnlyList<PairingLeg> Tail)
{
    /// <summary>A cover's one or two detours, the flying crew's first. Null when the pairings lack what the cover names.</summary>
    public static IReadOnlyList<Detour>? Of(Cover cover, IReadOnlyDictionary<string, CrewPairing> pairings)
    {
        if (Cut(cover.Pairing, cover.After) is not var (flier, head, tail))
            return null;
        if (cover.Partner is null)
            return [new(flier, head, cover.DeadheadFirst ? DetourKind.RideThenFly : DetourKind.FlyThenRide, tail)];
        return Cut(cover.Partner, cover.PartnerAfter) is var (partner, partnerHead, partnerTail) && partner.Id != flier.Id
            ? [new(flier, head, DetourKind.Fly, partnerTail), new(partner, partnerHead, DetourKind.Ride, tail)]
            : null;

        (CrewPairing, PairingLeg[], PairingLeg[])? Cut(string id, LegKey? after)
        {
            if (!pairings.TryGetValue(id, out var pairing))
                return null;
            PairingLeg[] legs = [.. pairing.Legs];
            var at = Array.FindIndex(legs, step => step.Leg == after) + 1;
            return after is not null && at == 0 ? null : (pairing, legs[..at], legs[at..]);
        }
    }
}

public enum DetourKind
{
    Fly,
    Ride,
    FlyThenRide,
    RideThenFly,
}
