using Crew.Contracts;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Crew.Platform;

/// <summary>Opens the two kinds of <see cref="Database"/>.</summary>
internal static class Databases
{
    /// <summary>Takes the folder for this process alone, since the in-memory bus can't be shared.</summary>
    public static Database Sqlite(string folder)
    {
        var root = Directory.CreateDirectory(folder).FullName;
        FileStream ownership;
        try
        {
            ownership = new FileStream(Path.Combine(root, "crew.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException)
        {
            throw new InputException(
                new InputProblem(folder, null, null, "is in use by another 'crew serve'; give this one its own --data"));
        }
        var connection = new SqliteConnectionStringBuilder { DataSource = Path.Combine(root, "crew.db") };
        return new Database(Options().UseSqlite(connection.ToString()).Options, ownership);
    }

    /// <param name="connection">Npgsql's <c>Host=...;Database=...</c>, or a <c>postgres://</c> URI.</param>
    public static Database Postgres(string connection)
    {
        try
        {
            var settings = Uri.TryCreate(connection, UriKind.Absolute, out var uri) && uri.Scheme is "postgres" or "postgresql"
                ? FromUri(uri)
                : new NpgsqlConnectionStringBuilder(connection);
            ArgumentException.ThrowIfNullOrEmpty(settings.Host);

            // Seven processes at Npgsql's default of 100 would use up a default server's connections.
            if (!settings.ShouldSerialize("Maximum Pool Size"))
                settings.MaxPoolSize = Math.Max(10, settings.MinPoolSize);
            return new Database(Options().UseNpgsql(settings.ToString()).Options, ownership: null);
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The exception's own text may quote the password.
            throw ServerSettings.Error("ConnectionStrings__postgres", "must look like Host=db;Database=crew;Username=crew;Password=...");
        }
    }

    private static NpgsqlConnectionStringBuilder FromUri(Uri uri)
    {
        var login = uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = uri.IdnHost,
            Port = uri.Port > 0 ? uri.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(uri.AbsolutePath.TrimStart('/')),
            Username = login[0],
            Password = login.ElementAtOrDefault(1),
        };
        var query = System.Web.HttpUtility.ParseQueryString(uri.Query);
        foreach (var key in query.AllKeys.OfType<string>())
            settings[key] = key == "sslmode" ? query[key]?.Replace("-", "") : query[key];
        return settings;
    }

    private static DbContextOptionsBuilder<CrewContext> Options() =>
        new DbContextOptionsBuilder<CrewContext>().UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);
}
