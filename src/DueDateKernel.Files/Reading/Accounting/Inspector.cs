using DueDateKernel.Catalog;
using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Reads a table as any command would, and tells how. It shows what it can of one that would be refused.</summary>
internal sealed class Inspector(MemoryStream bytes, string name, ReadOptions unsaved)
{
    private readonly List<string> _notes = [];
    private readonly List<Request<double>> _requests = [];
    private readonly List<RowsLeftOut> _rowsLeftOut = [];
    private InputException? _error;

    /// <param name="stream">The file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="profile">How it is to be read.</param>
    /// <param name="unsaved">The options that no profile keeps.</param>
    public static Inspection Inspect(Stream stream, string name, ReadingProfile profile, ReadOptions unsaved)
    {
        using MemoryStream bytes = new();
        byte[] chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and int count)
        {
            Limits.Check(bytes.Length + count, Limits.FileBytes, "bytes in this file", new(name));
            bytes.Write(chunk, 0, count);
        }

        Inspection inspection = new Inspector(bytes, name, unsaved).Run(profile);
        ReadingOption start = ReadingOptions.Of(Setting.Start);
        if (inspection.Error?.Message.Contains(start.Flag, StringComparison.Ordinal) != true
            || profile.Stated.Any(value => value.Option == start))
        {
            return inspection;
        }

        // A first look at an export should need no option.
        When today = DateOnly.FromDateTime(TimeProvider.System.GetUtcNow().UtcDateTime);
        Inspector dated = new(bytes, name, unsaved);
        dated._notes.Add("A plan with these dates needs --start. Here they are read as for one that starts today.");
        return dated.Run(new ReadingProfile([new(start, today.ToString())]).Over(profile));
    }

    // The faults of a table that only the library finds: a repeated id, and an unknown machine.
    private static Shop<double>? CheckNames(Problem<double> problem)
    {
        JobTable<double> jobs = JobTable<double>.Of(problem.Jobs);
        new IdIndex(jobs.Ids.Span, jobs.Count).Dispose();
        return Shop<double>.Of(problem, jobs);
    }

    private Inspection Run(ReadingProfile profile)
    {
        ReadOptions options = profile.ApplyTo(unsaved with
        {
            Notice = (place, note) => _notes.Add($"{place}: {note}"),
            Doubts = new(),
            IsStrict = false,
            IsInspection = true,
        });
        Table table = FindTable(options);
        if (_error is null)
        {
            ReadJobs(table);
        }

        table.Ledger.CloseUnread();
        PlanWarning[] warnings = options.Standing(
            [.. options.Calendar.Doubts, .. options.Doubts.Take(table.Place), .. _requests.SelectMany(each => each.Warnings)],
            table.Place);
        return new()
        {
            Columns = [.. new ColumnInspector(table, _requests.ConvertAll(request => request.Problem)).Columns],
            JobCount = _requests.Sum(request => request.Problem.Jobs.Count),
            RowsLeftOut = _rowsLeftOut,
            Notes = [.. _notes.Distinct()],
            Warnings = warnings,
            Error = _error ?? (unsaved.IsStrict && warnings.Length > 0 ? new(warnings, table.Place) : null),
        };
    }

    // Without a duration no command would go on. But then the user most needs to see the columns.
    private Table FindTable(ReadOptions options)
    {
        bytes.Position = 0;
        try
        {
            Table table = RequestReader.FindTable(new InputFile(name, bytes, options), options);
            return _error is null || table.Header.Duration.Index < 0 ? table : throw _error;
        }
        catch (InputException error) when (_error is null && error.Code != Spelling.Of(Fault.InvalidOption))
        {
            _error = error;
            return FindTable(options with { NeedsDuration = false });
        }
    }

    private void ReadJobs(Table table)
    {
        try
        {
            TableReader<double> reader = new(table);
            _requests.AddRange(reader.Read().ConvertAll(request => RequestReader.Complete(request, table.Options)));
            _rowsLeftOut.AddRange(reader.RowsLeftOut);
            _requests.ForEach(request => request.Ask(CheckNames));
        }
        catch (InputException error)
        {
            _error = error;
        }
    }
}
