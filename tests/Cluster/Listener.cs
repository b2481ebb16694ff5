using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Crew.Tests;

/// <summary>Stands in for a gRPC server whose answers are empty: an OTLP collector, or the publishing side of a Dapr sidecar.</summary>
internal sealed class Listener : IAsyncDisposable
{
    private const int FrameHeader = 5;

    private readonly ConcurrentQueue<(string Method, byte[] Message)> calls = new();
    private readonly WebApplication app;

    public Listener()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(Url)
            .ConfigureKestrel(kestrel => kestrel.ConfigureEndpointDefaults(endpoint => endpoint.Protocols = HttpProtocols.Http2));
        app = builder.Build();
        app.Run(AnswerAsync);
    }

    public string Url { get; } = $"http://127.0.0.1:{ChildProcess.FreePort()}";

    public Task StartAsync() => app.StartAsync();

    /// <summary>The Protocol Buffers messages that were sent to a method.</summary>
    public IEnumerable<byte[]> Messages(string method) =>
        calls.Where(call => call.Method.EndsWith(method, StringComparison.Ordinal)).Select(call => call.Message);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body);
        calls.Enqueue((context.Request.Path, body.ToArray()[FrameHeader..]));
        context.Response.ContentType = "application/grpc";
        await context.Response.Body.WriteAsync(new byte[FrameHeader]);
        context.Response.AppendTrailer("grpc-status", "0");
    }
}
