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
        IReadOnlyList<Machine<T>> machines = answer.Problem.Machines ?? [new("Machine")];
        if (answer.Count == 0 || (machines.Count == 1 && !answer.Rows.Any(row => row.Setup > T.Zero)))
        {
            return [];
        }

        // A gap that is far narrower than a pixel is not worth a shape.
        double finest = ChartTime.Real(answer.Row(answer.Count - 1).Completion) / ChartJobs.MostJobs;
        Dictionary<string, Work<T>> work = machines.ToDictionary(machine => machine.Id, _ => new Work<T>());
        foreach (ScheduledJob<T> row in answer.Rows)
        {
            work[row.Machine ?? machines[0].Id].Add(row, finest);
        }

        TimeText<T> times = new(answer);
        ChartLane Lane(Machine<T> machine, JobName name)
        {
            Work<T> own = work[machine.Id];
            string load = Figures.Count(own.Jobs, "job") + (T.IsZero(own.Setups) ? "" : $", set-up {times.Amount(own.Setups)}");
            IEnumerable<(T Start, T End)> busy = answer.Count > ChartJobs.MostJobs ? own.Busy : [];
            double? ready = T.IsZero(machine.Ready) ? null : time.Start(machine.Ready);
            return new(name, load, ready, [.. busy.Select(run => time.Stretch(run.Start, run.End))]);
        }

        return [.. machines.Zip(JobName.AllOf(machines.Select(machine => SafeText.Visible(machine.Id))), Lane)];
    }

    private sealed class Work<T>
        where T : struct, INumber<T>
    {
        public int Jobs { get; private set; }

        public T Setups { get; private set; } = T.Zero;

        public List<(T Start, T End)> Busy { get; } = [];

        public void Add(in ScheduledJob<T> row, double finest)
        {
            T setup = row.Setup ?? T.Zero;
            (Jobs, Setups) = (Jobs + 1, Setups + setup);
            if (Busy is [.., (T start, T end)] && ChartTime.Real(row.Start - setup - end) <= finest)
            {
                Busy[^1] = (start, row.Completion);
            }
            else
            {
                Busy.Add((row.Start - setup, row.Completion));
            }
        }
    }
}
