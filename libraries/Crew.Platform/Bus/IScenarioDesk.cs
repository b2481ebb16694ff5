using Crew.Contracts;

namespace Crew.Platform;

/// <summary>Where requests for new versions are decided. The timetables service is the desk.</summary>
public interface IScenarioDesk
{
    /// <summary>Requests for one scenario apply in the order of these calls. The task ends once the verdict is stored.</summary>
    Task<Receipt> SubmitAsync(ScenarioRequest request);
}
