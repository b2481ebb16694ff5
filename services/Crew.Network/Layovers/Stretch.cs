using Crew.Contracts;
using Crew.Rules;
using NodaTime;

namespace Crew.Network.Layovers;

/// <summary>Successive legs of one flight that a crew stays on, at one departure time. Compared by reference.</summary>
/// <param name="crews">2 on a flight that is too long for one crew and can't be cut.</param>
internal sealed class Stretch(IReadOnlyList<Leg> legs, FlownDuty flown, string crewFleet, int crews, int shift)
{
    public IReadOnlyList<Leg> Legs => legs;

    /// <summary>The stretch as a duty of its own.</summary>
    public FlownDuty Flown => flown;

    public string CrewFleet => crewFleet;

    public int Crews => crews;

    public int Shift => shift;

    /// <summary>The minutes that its legs move, in all.</summary>
    public int ShiftMinutes => Math.Abs(shift) * legs.Count;

    public string From => flown.From.Code;

    public string To => flown.To.Code;

    /// <summary>In minutes since 1970.</summary>
    public int Departure { get; } = Minutes.Between(NodaConstants.UnixEpoch, flown.Departure);

    public int Arrival { get; } = Minutes.Between(NodaConstants.UnixEpoch, flown.Arrival);

    public int Length => Arrival - Departure;

    public Stretch Shifted(int minutes)
    {
        var by = Duration.FromMinutes(minutes);
        return new(legs, flown with { Departure = flown.Departure + by, Arrival = flown.Arrival + by }, crewFleet, crews, minutes);
    }

    public override string ToString() => $"{legs[0].Flight} from {From} to {To}";
}
