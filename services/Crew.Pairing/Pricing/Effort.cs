namespace Crew.Pairing;

/// <summary>How thoroughly pricing searches. Only <see cref="Exact"/> is sure to find the least reduced cost.</summary>
/// <param name="DutyLabels">Partial duties kept waiting at a station.</param>
/// <param name="PairingLabels">Partial pairings kept waiting at a station.</param>
/// <param name="Deadheads">The most deadheads in a duty.</param>
/// <param name="DeadheadMargin">A leg that could be flown is also tried as a deadhead when that costs at most this much more.</param>
internal sealed record Effort(int DutyLabels, int PairingLabels, int Deadheads, float DeadheadMargin, int PairingsPerLastLeg)
{
    public static readonly Effort Quick = new(Tune.I("qd", 12), Tune.I("qp", 3), 2, Tune.F("qm", 0), Tune.I("per", 4));
    public static readonly Effort Wide = new(Tune.I("wd", 12), Tune.I("wp", 3), 5, float.PositiveInfinity, Tune.I("per", 4));
    public static readonly Effort Thorough = new(Tune.I("td", 30), Tune.I("tp", 24), 5, float.PositiveInfinity, Tune.I("tper", 6));
    public static readonly Effort Exact = new(int.MaxValue, int.MaxValue, int.MaxValue, float.PositiveInfinity, Tune.I("xper", 6));

    public bool IsExact => DutyLabels == int.MaxValue;
}
