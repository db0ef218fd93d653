using DueDateKernel.Catalog;
using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Reads a table as any command would, and tells how. It shows what it can of one that would be refused.</summary>
internal sealed class Inspector(byte[] bytes, string name, ReadOptions unsaved)
{
    private const int MostValues = 3;

    private readonly List<string> _notes = [];

    /// <param name="stream">The file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="profile">How it is to be read.</param>
    /// <param name="unsaved">The options that no profile keeps.</param>
    public static Inspection Inspect(Stream stream, string name, ReadingProfile profile, ReadOptions unsaved)
    {
        using MemoryStream whole = new();
        byte[] chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and int count)
        {
            Limits.Check(whole.Length + count, Limits.FileBytes, "bytes in this file", new(name));
            whole.Write(chunk, 0, count);
        }

        byte[] bytes = whole.ToArray();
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

    private static InspectedColumn Unread(Table table, Column column) =>
        new(column.Header, null, table.Ledger.Explain(column), ColumnNames.IsTime(column) ? ColumnNames.UnitOf(column) : null,
            Written(table, column));

    private static string[] Written(Table table, Column column) => Few(table.AllCells(column).Take(Survey.Enough));

    private static string[] Few(IEnumerable<string?> values) => [.. values.OfType<string>().Distinct().Take(MostValues)];

    private static InspectedColumn Read(Table table, Column column, List<Request<double>> requests)
    {
        JobField field = column.Field.GetValueOrDefault();
        string use = field.Name() + (column.Pieces is null ? "" : ", times the quantity");
        if (requests is not [{ Problem: var first }, ..])
        {
            return new(column.Header, field.Name(), use, column.Unit, column.Formula is null ? Written(table, column) : []);
        }

        bool isDated = column.Kind.MayBeDate() && first.Calendar is not null;
        IEnumerable<string?> values =
            from request in requests
            from job in Enumerable.Range(0, Math.Min(request.Problem.Jobs.Count, Survey.Enough))
            select ValueOf(field, request.Problem, job);
        return new(column.Header, field.Name(), use, column.Kind.IsTime() && !isDated ? first.Unit : null, Few(values));
    }

    private static string? ValueOf(JobField field, Problem<double> problem, int job)
    {
        JobTable<double> jobs = JobTable<double>.Of(problem.Jobs);
        if (!field.IsNumber())
        {
            return field == JobField.Id ? problem.IdOf(job)
                : field == JobField.Family ? jobs[job].Family
                : (field == JobField.After ? jobs[job].After : jobs[job].Machines) is [_, ..] list ? string.Join(", ", list)
                : null;
        }

        if (jobs.IsGiven(field).IsEmpty || !jobs.IsGiven(field)[job])
        {
            return null;
        }

        double number = jobs.Column(field).Span[job];
        if (problem.Calendar is not { } calendar || !field.Info().Kind.MayBeDate())
        {
            return Figures.Short(number);
        }

        When when = jobs.DateOf(job, field)
            ?? (field.Info().Kind == ValueKind.Deadline ? calendar.EndOf(number) : calendar.StartOf(number));
        return when.DateTime.ToString(when.IsDate ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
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
            IsInspection = true,
        });
        (Table table, InputException? error) = FindTable(options);
        (List<Request<double>> requests, TableReader<double>? reader) = ([], null);
        try
        {
            requests = error is null ? (reader = new(table)).Read().ConvertAll(request => RequestReader.Complete(request, options)) : [];
            requests.ForEach(request => request.Ask(CheckNames));
        }
        catch (InputException refusal)
        {
            error = refusal;
        }

        if (error is not null && !table.Ledger.IsClosed)
        {
            table.Ledger.SurveyAnew();
            table.Ledger.Close();
        }

        PlanWarning[] warnings =
            (options with { IsStrict = false }).Standing([.. options.Calendar.Doubts, .. options.Doubts.Take(new(name)), .. requests.SelectMany(request => request.Warnings)], table.Place);
        Header header = table.Header;
        return new()
        {
            Columns =
            [
                .. header.Columns.Concat(header.Used.Where(column => column.Formula is not null))
                    .Select(column => header.Used.Contains(column) ? Read(table, column, requests) : Unread(table, column))
                    .Where(column => column.Header != "" || column.Values.Count > 0),
            ],
            Jobs = requests.Sum(request => request.Problem.Jobs.Count),
            RowsLeftOut = [.. reader?.RowsLeftOut ?? []],
            Notes = [.. _notes.Distinct()],
            Warnings = warnings,
            Error = error ?? (options.IsStrict && warnings.Length > 0 ? new(warnings, table.Place) : null),
        };
    }

    // Without a duration no command would go on. But then the user most needs to see the columns.
    private (Table Table, InputException? Error) FindTable(ReadOptions options)
    {
        Table Find(ReadOptions some) => RequestReader.FindTable(new InputFile(name, new MemoryStream(bytes), some), some);

        try
        {
            return (Find(options), null);
        }
        catch (InputException error) when (error.Code != Spelling.Of(Fault.InvalidOption))
        {
            return Find(options with { NeedsDuration = false }) is { Header.Duration.Index: < 0 } table ? (table, error) : throw error;
        }
    }
}
