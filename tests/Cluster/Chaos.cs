namespace Crew.Tests;

/// <summary>Lets changes flow while one fault follows another, and then looks for each change in the final plan.</summary>
internal static class Chaos
{
    /// <summary>The faults of a cluster: kill -9 of each service, and a crash of each server.</summary>
    public static List<Func<Task>> FaultsOf(CrewCluster cluster) =>
    [
        .. cluster.Services.Select(service => service.Key == "pairing"
            ? () => KillInMidSolveAsync(cluster.Api, service.Value)
            : (Func<Task>)service.Value.KillAndRestartAsync),
        cluster.Servers.RestartRabbitAsync,
        cluster.Servers.RestartPostgresAsync,
    ];

    /// <summary>Ends only when the job that was cut off has been taken up again and published.</summary>
    public static async Task KillInMidSolveAsync(CrewApi api, ServiceProcess worker)
    {
        var name = $"endless-{Guid.NewGuid():N}";
        await api.UploadAsync(name, Shuttle.Endless("320"));
        await api.SolvingAsync(name);
        await worker.KillAndRestartAsync();
        await api.SolvingAsync(name, attempt: 2);
        await api.AcceptAsync(HttpMethod.Post, $"{name}/stop");
        await api.PlannedAsync(name, 1);
    }

    /// <param name="upstream">Sends every second change over AMQP; null to send all over HTTP.</param>
    /// <returns>What is wrong; empty when every change is there exactly once.</returns>
    public static async Task<List<string>> RunAsync(CrewApi api, Upstream? upstream, int changes, IReadOnlyList<Func<Task>> faults)
    {
        var name = $"chaos-{Guid.NewGuid():N}";
        await api.PlannedAsync(name, await api.UploadAsync(name, Shuttle.Files()));

        foreach (var (round, fault) in faults.Index())
        {
            // The fault strikes when some of a round's changes are acknowledged and being planned, and the others are on their way.
            var numbers = Enumerable.Range(0, changes).Where(number => number * faults.Count / changes == round).ToList();
            await SendAsync(numbers.Take(numbers.Count / 3));
            var flowing = SendAsync(numbers.Skip(numbers.Count / 3));
            await fault();
            await flowing;
        }

        var status = await api.PlannedAsync(name, 1 + changes);
        var flights = (await api.TextAsync($"{name}/plans/latest/files/legs.csv"))
            .Split('\n').CountBy(row => row.Split(',')[0]).ToDictionary();
        var flown = (await api.TextAsync($"{name}/plans/latest/files/pairings.csv")).Split('\n').Select(row => row.Split(','))
            .Where(cells => cells is [_, _, _, _, "no", ..]).CountBy(cells => cells[2]).ToDictionary();
        List<string> wrong =
        [
            .. from number in Enumerable.Range(0, changes)
               let counts = (Listed: flights.GetValueOrDefault($"N{number}"), Flown: flown.GetValueOrDefault($"N{number}"))
               where counts != (1, 1)
               select $"N{number} is listed {counts.Listed} times and flown {counts.Flown} times",
            .. status["rejections"]!.AsArray().Select(rejection => $"rejected: {rejection}"),
        ];
        return (int)status["version"]! == 1 + changes
            ? wrong
            : [.. wrong, $"{changes} changes made {(int)status["version"]! - 1} versions"];

        async Task SendAsync(IEnumerable<int> numbers)
        {
            foreach (var number in numbers)
            {
                var change = Shuttle.Event(name, $"{number}", Shuttle.Add(number));
                await (upstream is not null && number % 2 == 0 ? upstream.PublishAsync(change) : api.InsistAsync(name, change));
            }
        }
    }
}
