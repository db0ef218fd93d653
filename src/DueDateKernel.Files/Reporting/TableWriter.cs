using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The parts of a report for a person, with a blank line between them.</summary>
internal sealed class TableWriter(Stream stream) : IDisposable
{
    private const int MostRowsInFull = 1_000;
    private const int RowsAtEachEnd = 20;

    private readonly StreamWriter _output = Utf8Text.Writer(stream);
    private bool _hasWritten;

    /// <summary>The fact that tells one answer from the others in its file.</summary>
    public static (string Label, string? Value) Heading(string? group, long? number) =>
        group is not null ? ("Group", group) : ("Request", number?.ToString(CultureInfo.InvariantCulture));

    public void WriteFacts(params IEnumerable<(string Label, string? Value)> facts) => TextColumns.WriteFacts(NextPart(), facts);

    /// <summary>
    /// Writes the jobs in order of completion, or a work list for each machine if there are machines or set-ups.
    /// </summary>
    public void WriteJobs<T>(AnsweredRequest<T> answer)
        where T : struct, INumber<T>
    {
        WorkList<T>[]? lists = WorkList<T>.Of(answer);
        JobTableText<T> text = new(answer, isWorkList: lists is not null);
        if (lists is null)
        {
            WriteRows(text.Alignment, text.Header, answer.Count, "job", position => text.Row(position, position));
            return;
        }

        // All lists are one table, so that their columns line up.
        int most = answer.Count <= MostRowsInFull ? MostRowsInFull : (2 * RowsAtEachEnd) + 1;
        IEnumerable<string[]> RowsOf(WorkList<T> list) =>
        [
            [""],
            [text.Title(list)],
            .. list.Jobs.Count == 0 ? [] : Shortened(text.Header, list.Jobs.Count, most, "job", index =>
                text.Row(index, list.Jobs[index].Position, list.Jobs[index].Idle)),
        ];
        TextColumns.Write(NextPart(), text.Alignment, lists.SelectMany(RowsOf).Skip(1));
    }

    /// <summary>Writes rows below their header, or of very many only both ends.</summary>
    public void WriteRows(string alignment, string[] header, int count, string noun, Func<int, string[]> cells) =>
        TextColumns.Write(
            NextPart(),
            alignment,
            count == 0 ? [[$"There are no {noun}s."]] : Shortened(header, count, MostRowsInFull, noun, cells));

    public void Flush() => _output.Flush();

    public void Dispose() => _output.Dispose();

    private static string[][] Shortened(string[] header, int count, int most, string noun, Func<int, string[]> cells)
    {
        IEnumerable<string[]> Cells(int first, int length) => Enumerable.Range(first, length).Select(cells);

        string gap = $"... {Figures.Count(count - (2 * RowsAtEachEnd), "more " + noun)}; --format csv gives them all ...";
        return count <= most
            ? [header, .. Cells(0, count)]
            : [header, .. Cells(0, RowsAtEachEnd), [gap], .. Cells(count - RowsAtEachEnd, RowsAtEachEnd)];
    }

    private StreamWriter NextPart()
    {
        _output.Write(_hasWritten ? "\n" : "");
        _hasWritten = true;
        return _output;
    }
}
