using System.Net;
using System.Security.Cryptography;
using Crew.Contracts;
using Crew.Tests;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Crew.Host.Tests;

public sealed class AccessTests
{
    private const string Jwt = "Authentication:Schemes:Bearer:";

    private static readonly JsonWebTokenHandler Tokens = new();

    [Fact]
    public async Task Keys_and_tokens_give_the_rights_they_should()
    {
        var secret = RandomNumberGenerator.GetBytes(32);
        await using var server = await TestServer.StartAsync(
            ("Crew:ApiKey", "write-key"), ("Crew:ReadOnlyApiKey", "read-key"),
            ($"{Jwt}ValidIssuer", "issuer"), ($"{Jwt}ValidAudiences:0", "crew"),
            ($"{Jwt}SigningKeys:0:Issuer", "issuer"), ($"{Jwt}SigningKeys:0:Value", Convert.ToBase64String(secret)));

        // A request that is let through finds no scenario.
        Assert.Equal((401, 401), await TryAsync(""));
        Assert.Equal((401, 401), await TryAsync("wrong-key"));
        Assert.Equal((404, 403), await TryAsync("read-key"));
        Assert.Equal((404, 404), await TryAsync("write-key"));
        Assert.Equal((404, 403), await TryAsync(Token("crew", "profile", secret)));
        Assert.Equal((404, 404), await TryAsync(Token("crew", "profile crew.write", secret)));
        Assert.Equal((401, 401), await TryAsync(Token("payroll", "crew.write", secret)));
        Assert.Equal((401, 401), await TryAsync(Token("crew", "crew.write", new byte[32])));
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Api.SendAsync(HttpMethod.Post, "/dapr/schedule-changes")).Status);
        Assert.Equal("Healthy", await server.Api.TextAsync("/health/live"));

        async Task<(int Read, int Write)> TryAsync(string key) => (
            (int)(await server.Api.SendAsync(HttpMethod.Get, "x", null, ("Authorization", $"Bearer {key}"))).Status,
            (int)(await server.Api.SendAsync(HttpMethod.Delete, "x", null, ("Authorization", $"Bearer {key}"))).Status);
    }

    [Fact]
    public async Task Without_a_key_other_sites_are_refused_and_so_are_large_bodies()
    {
        await using var server = await TestServer.StartAsync();
        var api = server.Api;

        Assert.Equal(
            HttpStatusCode.Forbidden, (await api.SendAsync(HttpMethod.Post, "x/stop", null, ("Origin", "https://other.example"))).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await api.SendAsync(HttpMethod.Get, "x", null, ("Host", "other.example"))).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await api.SendAsync(HttpMethod.Post, "x/stop", null, ("Origin", server.Url))).Status);
        var large = new ByteArrayContent(new byte[InputLimits.MessageBytes + 1]);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge,
            (await api.SendAsync(HttpMethod.Post, "x/changes", large, ("Expect", "100-continue"))).Status);
        Assert.Equal(HttpStatusCode.BadRequest, (await api.SendAsync(HttpMethod.Put, "two%20words", CrewApi.Form(Shuttle.Files()))).Status);
    }

    [Fact]
    public async Task Requests_past_the_rate_are_refused()
    {
        await using var server = await TestServer.StartAsync(("Crew:RequestsPerSecond", "1"));

        var answers = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => server.Api.SendAsync(HttpMethod.Get, "")));

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.TooManyRequests], answers.Select(answer => answer.Status).Distinct().Order());
    }

    [Theory]
    [InlineData("urls", "http://0.0.0.0:0", "set Crew__ApiKey")]
    [InlineData("urls", "nonsense", "is not an address")]
    [InlineData("Crew:KeepPlan", "3", "Crew__KeepPlan: is not a setting")]
    [InlineData("Crew:KeepPlans", "0", "between 1 and")]
    [InlineData("ConnectionStrings:rabbitmq", "amqp://127.0.0.1:1", "ConnectionStrings__postgres: is missing")]
    [InlineData($"{Jwt}ValidIssuer", "issuer", "ValidAudiences")]
    public async Task Unsafe_or_mistaken_settings_keep_the_server_from_starting(string key, string value, string message) =>
        Assert.Contains(message, (await Assert.ThrowsAsync<InputException>(() => TestServer.StartAsync((key, value)))).Message);

    private static string Token(string audience, string scope, byte[] secret) => Tokens.CreateToken(new SecurityTokenDescriptor
    {
        Issuer = "issuer",
        Audience = audience,
        Claims = new Dictionary<string, object> { ["scope"] = scope },
        SigningCredentials = new SigningCredentials(new SymmetricSecurityKey(secret), SecurityAlgorithms.HmacSha256),
    });
}
