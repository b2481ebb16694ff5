namespace Crew.Tests;

/// <summary>A RabbitMQ and a PostgreSQL of one's own, from Debian's packages, on loopback and in a temporary folder.</summary>
internal sealed class PrivateServers : IAsyncDisposable
{
    public const string HowToInstall = "RabbitMQ and PostgreSQL are not installed: apt-get install rabbitmq-server postgresql";

    private const string RabbitProgram = "/usr/lib/rabbitmq/bin/rabbitmq-server", PostgresVersions = "/usr/lib/postgresql";

    private readonly string folder = Directory.CreateTempSubdirectory("crew-servers-").FullName;
    private readonly int amqpPort = ChildProcess.FreePort(), erlangPort = ChildProcess.FreePort(), epmdPort = ChildProcess.FreePort();
    private readonly int postgresPort = ChildProcess.FreePort();
    private ChildProcess? epmd, rabbit;

    /// <summary>They are installed, or this is CI, where missing servers are a failure and not a reason to skip.</summary>
    public static bool AreExpected =>
        (File.Exists(RabbitProgram) && PostgresPrograms is not null) || Environment.GetEnvironmentVariable("CI") is not null;

    public string RabbitMq => $"amqp://guest:guest@127.0.0.1:{amqpPort}";

    public string Postgres => $"Host=127.0.0.1;Port={postgresPort};Username=postgres;Password=not-for-logs;Database=postgres";

    private static string? PostgresPrograms => Directory.Exists(PostgresVersions)
        ? Directory.GetDirectories(PostgresVersions).Select(version => $"{version}/bin").LastOrDefault(bin => File.Exists($"{bin}/initdb"))
        : null;

    private string PostgresData => $"{folder}/postgres";

    public async Task StartAsync()
    {
        await ChildProcess.RunAsync("chmod", ["755", folder]);
        Directory.CreateDirectory(PostgresData);
        if (Environment.IsPrivilegedProcess)
            await ChildProcess.RunAsync("chown", ["postgres", PostgresData]);
        await File.WriteAllTextAsync($"{folder}/rabbitmq.conf", $"listeners.tcp.1 = 127.0.0.1:{amqpPort}\n");
        await File.WriteAllTextAsync($"{folder}/plugins", "[].\n");
        await File.WriteAllTextAsync($"{folder}/environment", "");
        epmd = new ChildProcess("epmd", ["-address", "127.0.0.1", "-port", $"{epmdPort}"]);

        var starting = StartRabbitAsync();
        await PostgresAsync("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync");
        await StartPostgresAsync();
        await starting;
    }

    /// <param name="dump">A file that pg_dump wrote as SQL.</param>
    public Task RestorePostgresAsync(string dump) => ChildProcess.RunAsync(
        $"{PostgresPrograms}/psql",
        ["--no-psqlrc", "--set=ON_ERROR_STOP=1", $"--file={dump}", $"postgresql://postgres@127.0.0.1:{postgresPort}/postgres"]);

    public async Task RestartRabbitAsync()
    {
        await rabbit!.DisposeAsync();
        await StartRabbitAsync();
    }

    /// <summary>Without a checkpoint, as after a crash.</summary>
    public async Task RestartPostgresAsync()
    {
        await PostgresAsync("pg_ctl", "--mode=immediate", "stop");
        await StartPostgresAsync();
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var child in new[] { rabbit, epmd }.OfType<ChildProcess>())
            await child.DisposeAsync();
        if (File.Exists($"{PostgresData}/postmaster.pid"))
            await PostgresAsync("pg_ctl", "--mode=immediate", "stop");
        Directory.Delete(folder, recursive: true);
    }

    private Task StartRabbitAsync()
    {
        rabbit = new ChildProcess(RabbitProgram, [], new Dictionary<string, string>
        {
            ["HOME"] = folder,
            ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
            ["ERL_EPMD_PORT"] = $"{epmdPort}",
            ["ERL_AFLAGS"] = "-kernel inet_dist_use_interface {127,0,0,1}",
            ["RABBITMQ_NODENAME"] = $"crew{amqpPort}@localhost",
            ["RABBITMQ_DIST_PORT"] = $"{erlangPort}",
            ["RABBITMQ_CONF_ENV_FILE"] = $"{folder}/environment",
            ["RABBITMQ_CONFIG_FILE"] = $"{folder}/rabbitmq.conf",
            ["RABBITMQ_ENABLED_PLUGINS_FILE"] = $"{folder}/plugins",
            ["RABBITMQ_MNESIA_BASE"] = $"{folder}/rabbit",
            ["RABBITMQ_LOG_BASE"] = $"{folder}/log",

            // Erlang's schedulers would otherwise spin on the cores that the solvers need.
            ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] = "+S 2:2 +sbwt none +sbwtdcpu none +sbwtdio none",
        });
        return rabbit.WaitForLineAsync("completed with");
    }

    private Task<string> StartPostgresAsync() => PostgresAsync(
        "pg_ctl", $"--log={PostgresData}/log",
        $"--options=-p {postgresPort} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''", "start");

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private Task<string> PostgresAsync(string program, params string[] arguments)
    {
        string[] command = [$"{PostgresPrograms}/{program}", $"--pgdata={PostgresData}", .. arguments];
        return Environment.IsPrivilegedProcess
            ? ChildProcess.RunAsync("runuser", ["-u", "postgres", "--", .. command])
            : ChildProcess.RunAsync(command[0], command[1..]);
    }
}
