namespace DueDateKernel.Files.Reading.Tables;

/// <summary>What a summary row of an outline says holds for each job under it: its predecessors, release and due date.</summary>
internal static class Summaries
{
    /// <returns>The ids of the jobs under each summary, for which a link to the summary stands.</returns>
    public static Dictionary<string, List<string>> HandDown<T>(
        Table table, Outline outline, FieldReader<T> fields, List<JobGroup<T>> groups)
        where T : struct, INumber<T>
    {
        Column[] columns = Array.FindAll(
            table.Header.Used, column => column.Field is JobField.Id or JobField.After or JobField.Release or JobField.Due);
        (JobTable<T> summaries, Dictionary<long, int> byLine) = (new(0), []);
        foreach ((int index, Grid grid) in table.AllRows().Index().Where(row => outline.IsSummary(row.Item.Place.Line)))
        {
            summaries.SetId(byLine[grid.Place.Line] = summaries.Add(), JobFields.DefaultId(index));
            fields.Read(grid, columns, summaries, notesEmptyCells: false);
        }

        Dictionary<string, List<string>> jobsUnder = [];
        foreach (JobGroup<T> group in groups)
        {
            for (int job = 0; job < group.Jobs.Count; job++)
            {
                foreach (int summary in outline.Above(group.PlaceOf(job).Line).Select(above => byLine[above]))
                {
                    HandDown(summaries[summary], summaries.DueDateOf(summary), group.Jobs, job);
                    jobsUnder.TryAdd(summaries.IdOf(summary)!, []);
                    jobsUnder[summaries.IdOf(summary)!].Add(group.IdOf(job));
                }
            }
        }

        foreach ((long line, int summary) in byLine.Where(row => !outline.HasRowsUnder(row.Key)))
        {
            CheckWithoutJobs(summaries[summary], table.Place with { Line = line }, table.Options);
        }

        foreach (int summary in byLine.Where(row => outline.HasRowsUnder(row.Key)).Select(row => row.Value))
        {
            jobsUnder.TryAdd(summaries.IdOf(summary)!, []);
        }

        return jobsUnder;
    }

    private static void CheckWithoutJobs<T>(Job<T> summary, Place place, ReadOptions options)
        where T : struct, INumber<T>
    {
        const string Cause = "but nothing shows which jobs are under it. Export the column 'Outline level' too.";
        if (summary.After is not null)
        {
            throw new InputException(Fault.Ambiguous, $"This summary row has a predecessor, {Cause}", place);
        }

        if (summary.Due is not null || !T.IsZero(summary.Release))
        {
            options.Notice(place, $"This summary row has a release or a due date, {Cause}");
        }
    }

    private static void HandDown<T>(Job<T> summary, When? dueDate, JobTable<T> jobs, int job)
        where T : struct, INumber<T>
    {
        Job<T> own = jobs[job];
        if (summary.After is { } cells)
        {
            jobs.SetAfter(job, [.. own.After ?? [], .. cells]);
        }

        if (summary.Release > own.Release)
        {
            jobs.Set(job, JobField.Release, summary.Release);
        }

        if (summary.Due is { } due && !(own.Due <= due))
        {
            jobs.Set(job, JobField.Due, due, dueDate ?? default(When));
        }
    }
}
