using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Reporting;

internal enum OutputFormat
{
    Table,
    Json,
    Csv,
}

/// <summary>Writes the answers to one file in one format. Each call flushes, so that a pipe gets its answer at once.</summary>
internal interface IReport<T> : IDisposable
    where T : struct, INumber<T>
{
    /// <param name="outcome">The solved request.</param>
    /// <param name="number">Its number, from 1, if it is one of many.</param>
    void Write(Outcome<T> outcome, long? number);

    /// <summary>Holds the place of a bad request among many, in a format that has a way to.</summary>
    void WriteError(InputException error)
    {
    }
}
