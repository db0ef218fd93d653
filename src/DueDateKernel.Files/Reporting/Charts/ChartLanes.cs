using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A machine on a chart.</summary>
/// <param name="Name">Its visible name.</param>
/// <param name="Load">What it has to do, in words.</param>
/// <param name="Ready">When it is free, unless that is from the start.</param>
/// <param name="Busy">When it works or is set up, if the chart shows only a sample of the jobs.</param>
internal sealed record ChartLane(JobName Name, string Load, double? Ready, IReadOnlyList<(double Start, double End)> Busy);

/// <summary>Makes the lanes of a chart: one for each machine, if there are several or there are set-ups.</summary>
internal static class ChartLanes
{
    public static ChartLane[] Of<T>(AnsweredRequest<T> answer, ChartTime time)
        where T : struct, INumber<T>
    {
        if (WorkList<T>.Of(answer) is not { } lists || (lists is [var only] && T.IsZero(only.Setup)))
        {
            return [];
        }

        TimeText<T> times = new(answer);
        ChartLane Lane(WorkList<T> list, JobName name) => new(
            name,
            Figures.Count(list.Jobs.Count, "job") + (T.IsZero(list.Setup) ? "" : $", set-up {times.Amount(list.Setup)}"),
            T.IsZero(list.Machine.Ready) ? null : time.Start(list.Machine.Ready),
            answer.Count > ChartJobs.MostJobs ? [.. Busy(answer, list).Select(run => time.Stretch(run.Start, run.End))] : []);

        static string NameOf(string id) => id.All(char.IsAsciiDigit) ? $"Machine {id}" : SafeText.Visible(id);

        return [.. lists.Zip(JobName.AllOf(lists.Select(list => NameOf(list.Machine.Id))), Lane)];
    }

    private static List<(T Start, T End)> Busy<T>(AnsweredRequest<T> answer, WorkList<T> list)
        where T : struct, INumber<T>
    {
        // A gap that is far narrower than a pixel is not worth a shape.
        double finest = ChartTime.Real(answer.Row(answer.Count - 1).Completion) / ChartJobs.MostJobs;
        List<(T Start, T End)> runs = [];
        foreach ((int position, T idle) in list.Jobs)
        {
            ScheduledJob<T> row = answer.Row(position);
            if (runs is [.., (T start, _)] && ChartTime.Real(idle) <= finest)
            {
                runs[^1] = (start, row.Completion);
            }
            else
            {
                runs.Add((row.Start - (row.Setup ?? T.Zero), row.Completion));
            }
        }

        return runs;
    }
}
