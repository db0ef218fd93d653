using Microsoft.Data.Sqlite;

namespace QuoteService;

/// <summary>Another host has stored a record with that number first.</summary>
internal sealed class RecordTakenException(Exception cause) : Exception("Another host has changed the book.", cause);

/// <summary>
/// The records and the latest snapshot of one book, in SQLite. The primary key of the records is all that hosts need to agree
/// on: of two that decide from the same version, only one can store the next.
/// </summary>
/// <remarks>Records are never deleted, since a host that lags behind could otherwise store a number again.</remarks>
internal sealed class BookStore : IDisposable
{
    private const int PrimaryKeyTaken = 1555;

    private readonly SqliteConnection _connection;
    private readonly string _book;

    public BookStore(string path, string book)
    {
        _book = book;
        _connection = new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        _connection.Open();

        // With FULL, a record is on the disk before the customer hears of the promise.
        Execute("""
            PRAGMA journal_mode = WAL;
            PRAGMA synchronous = FULL;
            CREATE TABLE IF NOT EXISTS records (book TEXT, number INTEGER, json TEXT NOT NULL, PRIMARY KEY (book, number));
            CREATE TABLE IF NOT EXISTS snapshots (book TEXT PRIMARY KEY, number INTEGER NOT NULL, json TEXT NOT NULL);
            """);
    }

    /// <summary>The latest snapshot. The first host to ask for one stores <paramref name="empty"/>.</summary>
    public string Snapshot(string empty)
    {
        Execute("INSERT OR IGNORE INTO snapshots VALUES ($book, 0, $json)", json: empty);
        return Query("SELECT json FROM snapshots WHERE book = $book")[0];
    }

    public void SaveSnapshot(long number, string json) =>
        Execute("UPDATE snapshots SET number = $number, json = $json WHERE book = $book AND number < $number", number, json);

    public List<string> RecordsAfter(long number) =>
        Query("SELECT json FROM records WHERE book = $book AND number > $number ORDER BY number", number);

    /// <exception cref="RecordTakenException">That number is stored already.</exception>
    public void Append(long number, string json)
    {
        try
        {
            Execute("INSERT INTO records VALUES ($book, $number, $json)", number, json);
        }
        catch (SqliteException error) when (error.SqliteExtendedErrorCode == PrimaryKeyTaken)
        {
            throw new RecordTakenException(error);
        }
    }

    public void Dispose() => _connection.Dispose();

    private void Execute(string sql, long number = 0, string json = "")
    {
        using SqliteCommand command = Command(sql, number, json);
        command.ExecuteNonQuery();
    }

    private List<string> Query(string sql, long number = 0)
    {
        using SqliteCommand command = Command(sql, number, json: "");
        using SqliteDataReader rows = command.ExecuteReader();
        List<string> texts = [];
        while (rows.Read())
        {
            texts.Add(rows.GetString(0));
        }

        return texts;
    }

    private SqliteCommand Command(string sql, long number, string json)
    {
        SqliteCommand command = new(sql, _connection);
        command.Parameters.AddRange((SqliteParameter[])[new("$book", _book), new("$number", number), new("$json", json)]);
        return command;
    }
}
