using Crew.Contracts;
using NodaTime;

namespace Crew.Fleet;

/// <summary>The legs to be planned, dated or of one cycle, with their times in minutes. A leg is known by its position.</summary>
internal sealed class Flying
{
    public Flying(IReadOnlyList<Leg> legs, IReadOnlyList<StationConnections> stations, int period)
    {
        (Legs, Stations, Period) = (legs, stations, period);
        Departure = new int[legs.Count];
        Arrival = new int[legs.Count];
        for (var leg = 0; leg < legs.Count; leg++)
            (Departure[leg], Arrival[leg]) = (Minute(legs[leg].Departure), Minute(legs[leg].Arrival));
    }

    public IReadOnlyList<Leg> Legs { get; }

    public IReadOnlyList<StationConnections> Stations { get; }

    /// <summary>The minutes after which everything repeats; 0 for dated legs.</summary>
    public int Period { get; }

    public int[] Departure { get; }

    public int[] Arrival { get; }

    public int Count => Legs.Count;

    public bool Repeats => Period > 0;

    public Dictionary<LegKey, int> Positions => field ??= Enumerable.Range(0, Count).ToDictionary(leg => Legs[leg].Key());

    /// <summary>A time or a wait, reduced to one period when the legs repeat.</summary>
    public int Wrap(int minutes) => Repeats ? ((minutes % Period) + Period) % Period : minutes;

    /// <summary>From one leg's arrival to another's departure; in a cycle, to the first one that leaves time to turn.</summary>
    public int Ground(int inbound, int outbound, int turn) => turn + Wrap(Departure[outbound] - Arrival[inbound] - turn);

    private static int Minute(Instant instant) => (int)(instant.ToUnixTimeSeconds() / NodaConstants.SecondsPerMinute);
}
