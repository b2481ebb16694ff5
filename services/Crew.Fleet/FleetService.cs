using Crew.Contracts;
using Crew.Platform;

namespace Crew.Fleet;

public static class FleetService
{
    public static Service Create() => new Service("fleet").On<NetworkBuilt>(Stage.Fleet, Assign);

    private static PlanEvent[] Assign(NetworkBuilt message, StageRun run)
    {
        var (timetable, network) = (run.Get<Timetable>(), run.Get<ConnectionNetwork>());
        var plan = run.Solve(() => FleetPlanner.Plan(timetable, network, new FleetSettings(), run.Previous?.Find<FleetPlan>()));
        run.Warn(plan.Warnings);

        var schedules = CrewFleets.Split(timetable, plan);
        foreach (var schedule in schedules)
            run.Put(schedule, schedule.CrewFleet);
        return PairingJobs(run.Plan, schedules);
    }

    /// <summary>The smallest fleet goes first, so that the time it leaves unused passes to the larger ones.</summary>
    private static PlanEvent[] PairingJobs(PlanRun plan, IReadOnlyList<CrewFleetSchedule> schedules)
    {
        if (schedules.Count == 0)
            return [new FleetAssigned(plan, "", 0, 1)];
        var fleets = schedules.OrderBy(schedule => schedule.Legs.Count).ToList();
        return
        [
            .. fleets.Select((fleet, place) =>
                new FleetAssigned(plan, fleet.CrewFleet, fleets.Count, (double)fleet.Legs.Count / fleets.Skip(place).Sum(f => f.Legs.Count))),
        ];
    }
}
