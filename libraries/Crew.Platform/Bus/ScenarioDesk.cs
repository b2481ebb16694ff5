using Crew.Contracts;
using MassTransit;

namespace Crew.Platform;

/// <summary>Where requests for new versions are decided. The timetables service is the desk.</summary>
public interface IScenarioDesk
{
    /// <summary>Requests for one scenario apply in the order of these calls. The task ends once the verdict is stored.</summary>
    Task<Receipt> SubmitAsync(ScenarioRequest request);
}

/// <summary>Reaches the desk from another service, over the bus.</summary>
public sealed class ScenarioDeskClient
{
    private static readonly RequestTimeout ChangeTimeout = RequestTimeout.After(s: 15), UploadTimeout = RequestTimeout.After(m: 2);

    private readonly IRequestClient<ScenarioRequest> client;

    internal ScenarioDeskClient(IBus bus) => client = bus.CreateRequestClient<ScenarioRequest>();

    /// <exception cref="UnavailableException">No verdict came. The request may have been stored all the same.</exception>
    public async Task<Receipt> SubmitAsync(ScenarioRequest request, string? traceParent, CancellationToken cancel)
    {
        try
        {
            var response = await client.GetResponse<Receipt>(
                request,
                handle => handle.UseExecute(context => context.Headers.Set(Spans.ParentHeader, traceParent ?? Spans.CurrentParent)),
                cancel,
                request.Files is null ? ChangeTimeout : UploadTimeout);
            return response.Message;
        }
        catch (Exception exception) when (exception is MassTransitException or OperationCanceledException
            && !cancel.IsCancellationRequested)
        {
            throw new UnavailableException(
                "The timetables service gave no answer. Send the request again; with the same id it applies only once.");
        }
    }
}
