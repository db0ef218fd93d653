using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Accounting;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files;

/// <summary>
/// Reads a table, a workbook, JSON or an OR-Library file as <c>ddk</c> does. The stream need not seek, and stays open.
/// </summary>
public static class ProblemReader
{
    /// <summary>Reads all of a stream.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What messages call it. Its extension helps to tell its kind.</param>
    /// <param name="options">What the file does not say itself.</param>
    /// <exception cref="InputException">The file or an option is wrong, or can be read in two ways.</exception>
    public static ProblemFile<T> Read<T>(Stream stream, string name, ProblemFileOptions? options = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        List<string> notes = [];
        options ??= new();
        ReadOptions read = ReadingProfile.Of(options).ApplyTo(options.Unsaved((place, note) => notes.Add($"{place}: {note}")));
        Request<T>[] requests = [.. RequestReader.Read<T>(new InputFile(name, stream, read), read).Items.Select(next => next())];
        return new(
            name,
            [.. requests.Select(request => request.Problem)],
            [.. notes.Distinct()],
            [.. requests.SelectMany(request => request.Warnings).Distinct()]);
    }

    /// <summary>Reads all of a table, and tells how: each column's use, the rows left out and the open doubts.</summary>
    /// <inheritdoc cref="Read" path="/param"/>
    /// <exception cref="InputException">
    /// An option is wrong, or the file is no table. A fault in its rows is <see cref="Inspection.Error"/> instead.
    /// </exception>
    public static Inspection Inspect(Stream stream, string name, ProblemFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        options ??= new();
        return Inspector.Inspect(stream, name, ReadingProfile.Of(options), options.Unsaved((_, _) => { }));
    }

    /// <summary>Reads all of a stream with asynchronous calls only, as a web request needs.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What messages call it. Its extension helps to tell its kind.</param>
    /// <param name="options">What the file does not say itself.</param>
    /// <param name="cancellationToken">Ends the wait for the stream.</param>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static async Task<ProblemFile<T>> ReadAsync<T>(
        Stream stream, string name, ProblemFileOptions? options = null, CancellationToken cancellationToken = default)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        using MemoryStream whole = new();
        byte[] chunk = new byte[1 << 16];
        while (await stream.ReadAsync(chunk, cancellationToken).ConfigureAwait(false) is > 0 and int count)
        {
            Limits.Check(whole.Length + count, Limits.FileBytes, "bytes in the file", new(name));
            whole.Write(chunk, 0, count);
        }

        whole.Position = 0;
        return Read<T>(whole, name, options);
    }
}
