namespace Crew.Deployment.Tests;

/// <summary>The connection strings that reach the official images, given those containers' environments.</summary>
internal static class ServerAddresses
{
    public static string RabbitMq(Dictionary<string, string> server, string port = "5672") =>
        $"amqp://{server["RABBITMQ_DEFAULT_USER"]}:{server["RABBITMQ_DEFAULT_PASS"]}@rabbitmq:{port}";

    public static string Postgres(Dictionary<string, string> server, string port = "5432") =>
        $"Host=postgres;Port={port};Database={server["POSTGRES_DB"]};"
        + $"Username={server["POSTGRES_USER"]};Password={server["POSTGRES_PASSWORD"]}";
}
