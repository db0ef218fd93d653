namespace DueDateKernel.Files.Reporting;

internal enum OutputFormat
{
    Table,
    Json,
    Csv,
    Tsv,
    Xlsx,
}

/// <summary>Writes the answers to one file in one format. Each call flushes, so that a pipe gets its answer at once.</summary>
internal interface IReport<in TAnswer> : IDisposable
{
    /// <param name="answer">The answer to one request.</param>
    /// <param name="number">Its number, from 1, if it is one of many.</param>
    void Write(TAnswer answer, long? number);

    /// <summary>Holds the place of a bad request among many, in a format that has a way to.</summary>
    void WriteError(InputException error)
    {
    }

    /// <summary>Writes what has had to wait for the last answer.</summary>
    void Finish()
    {
    }

    void IDisposable.Dispose()
    {
    }
}
