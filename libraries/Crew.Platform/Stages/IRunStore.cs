using Crew.Contracts;

namespace Crew.Platform;

internal interface IRunStore
{
    /// <summary>Changes a run's state and sends the events that the change gives: both or neither.</summary>
    /// <returns>The new state, or null when the run is no longer kept.</returns>
    Task<RunState?> UpdateAsync(PlanRun run, Func<RunState, RunState> change, CancellationToken cancel);
}
