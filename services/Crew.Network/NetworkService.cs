using Crew.Contracts;
using Crew.Platform;

namespace Crew.Network;

public static class NetworkService
{
    public static Service Create() => new Service("network").On<TimetableChanged>(Stage.Network, Build);

    private static PlanEvent[] Build(TimetableChanged message, StageRun run)
    {
        var timetable = run.Get<Timetable>();
        run.Solve(() => Connections.Build(timetable));
        return [new NetworkBuilt(run.Plan)];
    }
}
