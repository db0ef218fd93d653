using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Makes the jobs of a chart. The user's text is made visible here, once.</summary>
internal static class ChartJobs
{
    /// <summary>Beyond this many, jobs are sampled, so that the file stays small enough for a browser.</summary>
    public const int MostJobs = 2_000;

    public const int MostNameCells = 200;

    /// <summary>The chart of a schedule. <paramref name="remark"/> gives one more figure of the job at a position.</summary>
    public static Chart Chart<T>(AnsweredRequest<T> answer, Headline headline, Func<int, (string, string)> remark)
        where T : struct, INumber<T>
    {
        int count = answer.Count;
        int[] shown = count <= MostJobs
            ? [.. Enumerable.Range(0, count)]
            : [.. Enumerable.Range(0, MostJobs).Select(step => (int)((long)step * (count - 1) / (MostJobs - 1)))];
        JobName[] names = JobName.AllOf(shown.Select(position => SafeText.Visible(answer.Row(position).Id)));
        Dictionary<string, int> numbers =
            count > RowsPanel.MostJobs ? [] : shown.ToDictionary(position => answer.Row(position).Id, position => position + 1);
        TimeText<T> times = new(answer);
        ChartTime timeline = new(answer.Calendar, answer.Calendar is null ? times.Legend : $"early and tardy in {times.Legend}");
        bool hasReleases = answer.HasReleases;
        Dictionary<string, int> lanes =
            (answer.Problem.Machines ?? []).Index().ToDictionary(each => each.Item.Id, each => each.Index);

        ChartJob Build(int position, JobName name)
        {
            (ScheduledJob<T> row, Job<T> job) = (answer.Row(position), answer.Problem.Jobs[answer.Indices[position]]);
            (Timing timing, T setup) = (Timings.Of(row), row.Setup ?? T.Zero);
            T? dueFrom = row.DueFrom < row.Due ? row.DueFrom : null;
            return new(
                position + 1,
                name,
                timing,
                [.. (row.Pieces ?? [(row.Start, row.Completion)]).Select(piece => timeline.Stretch(piece.Start, piece.End))],
                hasReleases ? timeline.Start(job.Release) : null,
                answer.DueAt(position) is { } due ? timeline.At(due) : ChartTime.Real(row.Due.GetValueOrDefault()),
                timing == Timing.OnTime ? "on time" : $"{Figures.Short(row.Earliness + row.Tardiness, 4)} {Spelling.Of(timing)}",
                [
                    ("Machine", Clipped(row.Machine ?? "")),
                    ("Family", Clipped(job.Family ?? "")),
                    ("Set-up", T.IsZero(setup) ? "" : TimeText<T>.Length(setup)),
                    ("Duration", TimeText<T>.Length(job.Duration)),
                    ("Release", hasReleases ? times.Start(job.Release) : ""),
                    ("Start", times.Start(row.Start)),
                    ("End", times.End(row.Completion)),
                    ("Due from", dueFrom is { } opening ? times.Start(opening) : ""),
                    ("Due", times.Due(position)),
                    remark(position),
                    ("Runs", times.Pieces(row)),
                    ("After", Clipped(string.Join(", ", job.After ?? []))),
                ])
            {
                After = [.. (job.After ?? []).Distinct().Where(numbers.ContainsKey).Select(id => numbers[id])],
                Lane = row.Machine is null ? 0 : lanes[row.Machine],
                Setup = T.IsZero(setup) ? null : timeline.Stretch(row.Start - setup, row.Start),
                DueFrom = dueFrom is { } from ? timeline.Start(from) : null,
            };
        }

        return new(headline, [.. shown.Zip(names, Build)], timeline)
        {
            Counts = answer.Rows.CountBy(Timings.Of).ToDictionary(),
            HasReleases = hasReleases,
            Lanes = ChartLanes.Of(answer, timeline),
            Group = answer.Request.Group is { } group ? Clipped(group) : null,
        };
    }

    public static string Clipped(string text) => SafeText.Shortened(SafeText.Visible(text), MostNameCells);
}
