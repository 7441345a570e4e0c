using System.Text.Json;
using Islet.IO.Batches;
using Npgsql;

namespace Islet.Cluster;

/// <summary>
/// Files by their hash, and tasks and outcomes by their fingerprint. A job may run twice and an answer may be lost, so every change is
/// one statement that is safe to repeat. Safe on many threads.
/// </summary>
internal sealed class SiteStore(NpgsqlDataSource source)
{
    // A file of 200 MB may take long over a slow link.
    private const int FileSeconds = 1800;

    public static string KeyOf(UInt128 fingerprint) => $"{fingerprint:x32}";

    /// <summary>Uploads a file unless it is there.</summary>
    public void AddFile(string sha256, Func<byte[]> content)
    {
        if (Query("select 1 from islet.files where sha256 = $1", _ => true, [sha256]).Count == 0)
        {
            using NpgsqlCommand command = Command("insert into islet.files values ($1, $2) on conflict do nothing", [sha256, content()]);
            command.CommandTimeout = FileSeconds;
            command.ExecuteNonQuery();
        }
    }

    /// <summary>Null where there is no such file.</summary>
    public byte[]? ReadFile(string sha256)
    {
        using NpgsqlCommand command = Command("select content from islet.files where sha256 = $1", [sha256]);
        command.CommandTimeout = FileSeconds;
        return (byte[]?)command.ExecuteScalar();
    }

    /// <summary>Adds the tasks that are not there. Each run of that many sites is one job, named for its first.</summary>
    public void AddTasks(IReadOnlyList<SiteTask> tasks, int sitesPerJob = 1)
    {
        string[] keys = [.. tasks.Select(task => KeyOf(task.Fingerprint()))];
        Change(
            """
            insert into islet.sites (fingerprint, version, job, task)
            select * from unnest($1, $2, $3, $4) order by 1 on conflict do nothing
            """,
            [
                keys,
                tasks.Select(task => task.Version).ToArray(),
                keys.Select((_, index) => keys[index - (index % sitesPerJob)]).ToArray(),
                tasks.Select(task => JsonSerializer.Serialize(task, BatchJson.Default.SiteTask)).ToArray(),
            ]);
    }

    /// <summary>The jobs of those of these sites that are unfinished, in the sites' order.</summary>
    public List<string> JobsOf(string[] keys) => Query(
        "select job from islet.sites where fingerprint = any($1) and outcome is null group by job order by array_position($1, job)",
        row => row.GetString(0),
        [keys]);

    public List<(string Key, SiteOutcome Outcome)> Outcomes(string[] keys) => Query(
        "select fingerprint, outcome from islet.sites where fingerprint = any($1) and outcome is not null",
        row => (row.GetString(0), JsonSerializer.Deserialize(row.GetString(1), BatchJson.Default.SiteOutcome)!),
        [keys]);

    /// <summary>The builds that have results here.</summary>
    public List<string> Versions() =>
        Query("select distinct version from islet.sites where outcome is not null", row => row.GetString(0), []);

    /// <summary>Those of these sites that have a result.</summary>
    public List<UInt128> Settled(UInt128[] fingerprints) => Query(
        "select array_position($1, fingerprint) from islet.sites where fingerprint = any($1) and outcome is not null and not is_mishap",
        row => fingerprints[row.GetInt32(0) - 1],
        [Array.ConvertAll(fingerprints, KeyOf)]);

    public void RemoveMishaps(string[] keys) => Change("delete from islet.sites where fingerprint = any($1) and is_mishap", [keys]);

    public int RemoveUnfinished(string[] keys) => Change("delete from islet.sites where fingerprint = any($1) and outcome is null", [keys]);

    /// <summary>A version other than this one whose sites are waiting; null if there is none.</summary>
    public string? OtherVersionWaiting(string version) => Query(
        """
        (select version from islet.sites where outcome is null and version < $1 order by version desc limit 1)
        union all (select version from islet.sites where outcome is null and version > $1 order by version limit 1)
        """,
        row => row.GetString(0),
        [version]).FirstOrDefault();

    /// <summary>A job's unfinished sites for this version, each with how often it was begun and never ended.</summary>
    public List<(string Key, SiteTask Task, int Tries)> SitesOf(string job, string version) => Query(
        "select fingerprint, task, cardinality(tries) from islet.sites where job = $1 and version = $2 and outcome is null",
        row => (row.GetString(0), JsonSerializer.Deserialize(row.GetString(1), BatchJson.Default.SiteTask)!, row.GetInt32(2)),
        [job, version]);

    /// <summary>Notes a try before it starts, since a crash leaves no chance to.</summary>
    public void BeginTry(string key, string tryId) =>
        Change("update islet.sites set tries = array_append(array_remove(tries, $2), $2) where fingerprint = $1", [key, tryId]);

    /// <summary>A worker that was asked to stop has not crashed.</summary>
    public void ForgetTry(string key, string tryId) =>
        Change("update islet.sites set tries = array_remove(tries, $2) where fingerprint = $1", [key, tryId]);

    /// <summary>The first outcome stands, except that a result replaces a mishap: a worker taken for dead may yet finish.</summary>
    public void Finish(string key, SiteOutcome outcome) => Change(
        """
        update islet.sites set outcome = $2, is_mishap = $3, task = null
        where fingerprint = $1 and (outcome is null or (is_mishap and not $3))
        """,
        [key, JsonSerializer.Serialize(outcome, BatchJson.Default.SiteOutcome), outcome.IsMishap]);

    private NpgsqlCommand Command(string sql, object[] values)
    {
        NpgsqlCommand command = source.CreateCommand(sql);
        foreach (object value in values)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        }

        return command;
    }

    private int Change(string sql, object[] values)
    {
        using NpgsqlCommand command = Command(sql, values);
        return command.ExecuteNonQuery();
    }

    private List<T> Query<T>(string sql, Func<NpgsqlDataReader, T> read, object[] values)
    {
        using NpgsqlCommand command = Command(sql, values);
        using NpgsqlDataReader reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }
}
