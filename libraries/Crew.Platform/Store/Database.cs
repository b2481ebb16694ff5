using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace Crew.Platform;

/// <summary>
/// SQLite or PostgreSQL. Work that meets an outage is done again from its start, even when its commit may have gone through,
/// so all work must be safe to repeat.
/// </summary>
internal sealed class Database(DbContextOptions<CrewContext> options, IDisposable? ownership) : IDisposable
{
    /// <summary>How long a caller with someone waiting on it sits out an outage.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly PooledDbContextFactory<CrewContext> contexts = new(options, poolSize: 32);
    private readonly SemaphoreSlim sqliteWriter = new(1);

    /// <summary>Raised after a commit that added to the outbox.</summary>
    public event Action? OutboxFilled;

    public bool IsSqlite => ownership is not null;

    /// <exception cref="UnavailableException">The database stayed away.</exception>
    public async Task<T> ReadAsync<T>(Func<CrewContext, Task<T>> work, CancellationToken cancel)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                await using var db = contexts.CreateDbContext();
                return await work(db);
            }
            catch (Exception exception) when (FindOutage(exception) is { } outage)
            {
                if (Stopwatch.GetElapsedTime(start) > Patience)
                    throw new UnavailableException($"The database can't be reached: {outage.Message}");
                await Task.Delay(250, cancel);
            }
        }
    }

    /// <summary>Does work in one transaction.</summary>
    /// <param name="exclusive">Work under the same name, in any process, waits its turn.</param>
    public Task<T> WriteAsync<T>(string? exclusive, Func<CrewContext, Task<T>> work, CancellationToken cancel) => ReadAsync(async db =>
    {
        if (IsSqlite)
            await sqliteWriter.WaitAsync(cancel);
        try
        {
            await using var transaction = await db.Database.BeginTransactionAsync(cancel);
            if (!IsSqlite && exclusive is not null)
                await db.Database.ExecuteSqlAsync($"select pg_advisory_xact_lock(hashtextextended({exclusive}, 0))", cancel);
            var result = await work(db);
            var sends = db.ChangeTracker.Entries<OutboxRow>().Any();
            await db.SaveChangesAsync(cancel);
            await transaction.CommitAsync(cancel);
            if (sends)
                OutboxFilled?.Invoke();
            return result;
        }
        finally
        {
            if (IsSqlite)
                sqliteWriter.Release();
        }
    }, cancel);

    public Task MigrateAsync(CancellationToken cancel) => IsSqlite
        ? ReadAsync(async db =>
        {
            // This process alone has the file, so a lock in it was left by one that was killed while migrating.
            await db.Database.ExecuteSqlRawAsync("pragma journal_mode = wal; drop table if exists __EFMigrationsLock", cancel);
            return await ApplyMigrationsAsync(db, cancel);
        }, cancel)
        : WriteAsync("#migrations", _ => ReadAsync(db => ApplyMigrationsAsync(db, cancel), cancel), cancel);

    public void Dispose()
    {
        if (IsSqlite)
        {
            using var db = contexts.CreateDbContext();
            SqliteConnection.ClearPool((SqliteConnection)db.Database.GetDbConnection());
        }
        ownership?.Dispose();
    }

    private static async Task<bool> ApplyMigrationsAsync(CrewContext db, CancellationToken cancel)
    {
        var pending = (await db.Database.GetPendingMigrationsAsync(cancel)).Any();
        if (pending)
            await db.Database.MigrateAsync(cancel);
        return pending;
    }

    private static Exception? FindOutage(Exception? exception) => exception switch
    {
        null => null,

        // Lost connections, refused logins, a missing database, exhausted resources and shutdowns: an operator can mend them all.
        PostgresException error => error.IsTransient || error.SqlState[..2] is "08" or "28" or "3D" or "53" or "57" ? error : null,
        NpgsqlException or System.Net.Sockets.SocketException => exception,

        // Busy, locked, an I/O error, a full disk.
        SqliteException error => error.SqliteErrorCode is 5 or 6 or 10 or 13 ? error : null,
        _ => FindOutage(exception.InnerException),
    };
}
