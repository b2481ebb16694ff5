using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Rostering;

internal static class Pools
{
    /// <summary>A pairing that is frozen stays with those who had it, and its open seats stay open.</summary>
    /// <param name="members">Of one base and rank.</param>
    /// <param name="pairings">That base's, in order of report.</param>
    public static Pool Build(
        RosterPeriod period, CrewMember[] members, IEnumerable<Block> pairings, PreviousRoster? previous, Instant? frozenAt)
    {
        int Seats(Block pairing) => period.Seats(pairing.Work).GetValueOrDefault(members[0].Rank);
        var begun = pairings.ToLookup(pairing => pairing.Work.Report < frozenAt);
        var holders = members.SelectMany(member => previous?.HeirsOf(member.Id) ?? [], (member, work) => (member, work))
            .ToLookup(held => held.work, held => held.member);
        var frozen = begun[true].SelectMany(pairing => holders[pairing.Work].Take(Seats(pairing)), (pairing, member) => (pairing, member))
            .ToLookup(held => held.member.Id, held => held.pairing);
        return new(
            period,
            [.. members.Select(member => new Person(member, period, frozen[member.Id]))],
            begun[false].SelectMany(pairing => Enumerable.Repeat(pairing, Seats(pairing))));
    }
}
