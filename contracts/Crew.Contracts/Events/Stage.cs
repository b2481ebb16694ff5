namespace Crew.Contracts;

/// <summary>The steps from a timetable to a published plan, in order.</summary>
public enum Stage
{
    Network,
    Fleet,
    Pairing,
    Roster,
    Reserves,
    Publish,
}
