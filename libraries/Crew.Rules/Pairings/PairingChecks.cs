using Crew.Contracts;

namespace Crew.Rules;

/// <summary>The rules on one pairing and on each of its duties and rests.</summary>
internal sealed class PairingChecks(RuleSet rules, IReadOnlySet<AircraftTurn> turns, Findings findings)
{
    public void Run(IReadOnlyList<AuditedDuty> duties, string home)
    {
        StartsAndEndsAtBase(duties, home);
        Connects(duties);
        MaxDuties(duties);
        MaxAway(duties);
        foreach (var duty in duties)
        {
            MinSit(duty);
            MaxLength(duty);
            MaxLegs(duty);
            MaxSectors(duty);
            MaxWork(duty);
            MaxFdpAndFlightTime(duty);
        }
        for (var i = 1; i < duties.Count; i++)
        {
            NoRestAtBase(duties[i - 1], home);
            MinRest(duties[i - 1], duties[i]);
        }
        new SequenceChecks(rules, duties, findings).Run();
    }

    private void StartsAndEndsAtBase(IReadOnlyList<AuditedDuty> duties, string home)
    {
        if (duties[0].Start.Code != home)
            findings.Fault("base", $"it starts at {duties[0].Start.Code}, not at its base {home}");
        if (duties[^1].End.Code != home)
            findings.Fault("base", $"it ends at {duties[^1].End.Code}, not at its base {home}");
    }

    private void Connects(IReadOnlyList<AuditedDuty> duties)
    {
        var at = duties[0].Start.Code;
        foreach (var (leg, _) in duties.SelectMany(duty => duty.Legs))
        {
            if (leg.From != at)
                findings.Fault("connection", $"the crew is at {at}, but its next leg is {leg.Key()}");
            at = leg.To;
        }
    }

    private void MaxDuties(IReadOnlyList<AuditedDuty> duties) =>
        findings.AtMost(
            "pairing.max-duties", "the number of duties", duties[0].Report, duties.Count, rules.Pairing.MaxDuties, RuleUnit.Count);

    private void MaxAway(IReadOnlyList<AuditedDuty> duties) => findings.AtMost(
        "pairing.max-away", "the time away", duties[0].Report, Minutes.Between(duties[0].Report, duties[^1].Release),
        rules.Pairing.MaxAway);

    private void MinSit(AuditedDuty duty)
    {
        for (var i = 1; i < duty.Legs.Count; i++)
        {
            var (inbound, outbound) = (duty.Legs[i - 1], duty.Legs[i]);
            var sit = Minutes.Between(inbound.Leg.Arrival, outbound.Leg.Departure);
            var staysAboard = rules.Duty.MinSitSameAircraft < rules.Duty.MinSit && !inbound.Deadhead && !outbound.Deadhead
                && turns.Contains(new(inbound.Leg.Key(), outbound.Leg.Key()));
            if (staysAboard)
                findings.AtLeast("duty.min-sit-same-aircraft", "the sit", inbound.Leg.Arrival, sit, rules.Duty.MinSitSameAircraft);
            else
                findings.AtLeast("duty.min-sit", "the sit", inbound.Leg.Arrival, sit, rules.Duty.MinSit);
        }
    }

    private void MaxLength(AuditedDuty duty) =>
        findings.AtMost("duty.max-length", "the duty", duty.Report, duty.Length(), rules.Duty.MaxLength);

    private void MaxLegs(AuditedDuty duty) =>
        findings.AtMost(
            "duty.max-legs", "the number of legs in the duty", duty.Report, duty.Legs.Count, rules.Duty.MaxLegs, RuleUnit.Count);

    private void MaxSectors(AuditedDuty duty) => findings.AtMost(
        "duty.max-sectors", "the number of sectors in the duty", duty.Report, duty.Sectors, rules.Duty.MaxSectors, RuleUnit.Count);

    private void MaxWork(AuditedDuty duty) =>
        findings.AtMost("duty.max-work", "the work in the duty", duty.Report, duty.Work, rules.Duty.MaxWork);

    private void MaxFdpAndFlightTime(AuditedDuty duty)
    {
        if (duty.Sectors == 0)
            return;
        var limits = FlightLimits.For(duty, rules);
        findings.AtMost(limits.FdpRule, "the flight duty period", duty.Report, duty.Fdp, limits.MaxFdp, note: limits.NoRelief);
        findings.AtMost(
            limits.ExtraPilots > 0 ? "augmentation.crews.max-flight-time" : "duty.max-flight-time", "the flight time in the duty",
            duty.Report, duty.FlightTime, limits.MaxFlightTime, note: limits.NoRelief);
    }

    private void NoRestAtBase(AuditedDuty before, string home)
    {
        if (before.End.Code == home)
            findings.Fault(
                "rest-at-base", $"the crew rests at its base {home} from {before.Release:uuuu-MM-ddTHH:mm}Z, which ends a pairing");
    }

    private void MinRest(AuditedDuty before, AuditedDuty after)
    {
        foreach (var (rule, least) in RestNeeded.After(before, rules, atBase: false))
            findings.AtLeast(rule, "the rest", before.Release, Minutes.Between(before.Release, after.Report), least);
    }
}
