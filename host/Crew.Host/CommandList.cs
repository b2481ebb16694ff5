using System.CommandLine;

namespace Crew.Host;

/// <summary>Every command, in the order that <c>crew --help</c> shows them.</summary>
internal static class CommandList
{
    public static Command[] Create() =>
    [
        InitCommand.Create(),
        PlanCommand.Create(),
        CheckCommand.Create(),
        TimetableCommand.Create(),
        LayoversCommand.Create(),
        FleetCommand.Create(),
        ProficiencyCommand.Create(),
        ReservesCommand.Create(),
        LpCommand.Create(),
        ServeCommand.Create(),
        PublishCommand.Create(),
        DeadLettersCommand.Create(),
    ];
}
