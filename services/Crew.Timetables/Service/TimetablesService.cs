using Crew.Platform;
using Microsoft.Extensions.DependencyInjection;

namespace Crew.Timetables;

public static class TimetablesService
{
    public static Service Create() => new Service("timetables").AnswersRequests().WhenServed((builder, _) => builder.Services
        .AddMemoryCache()
        .AddSingleton<PlanningClock>()
        .AddSingleton<ScenarioStates>()
        .AddSingleton<Intake>()
        .AddSingleton<IScenarioDesk, ScenarioDesk>()
        .AddSingleton<RunStarter>()
        .AddHostedService(services => services.GetRequiredService<RunStarter>()));
}
