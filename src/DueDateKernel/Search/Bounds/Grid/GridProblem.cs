namespace DueDateKernel.Search;

/// <summary>
/// 1 | r, prec | Σ f(C) in whole steps of time and whole units of cost. A schedule fills the time from 0 to the horizon with
/// every job once and with steps of idle time. Several machines lie end to end on that axis, each with an entry of its own for
/// every job, and have no arcs. The costs are small enough for all sums along a path to be exact in doubles.
/// </summary>
internal sealed class GridProblem
{
    /// <summary>Doubles hold every whole number up to here, with room to add a few of them.</summary>
    public const double ExactRange = 1L << 50;

    /// <summary>Of two schedules that cost the same, the search prefers the one that keeps nearer to the order given.</summary>
    public GridProblem(GridJob[] jobs, int jobCount, GridArcs arcs, int horizon)
    {
        (JobCount, Arcs, Horizon, Idle) = (jobCount, arcs, horizon, jobs.Length);
        Jobs = [.. jobs, new(jobCount, 1, 1, horizon, default)];
        MayIdle = jobs.Length > jobCount || jobs.Sum(job => job.Duration) < horizon;
        NarrowWindows();
        ILookup<int, GridJob> possible = Jobs.Where(job => job.Earliest <= job.Latest).ToLookup(job => job.Job);
        IsInfeasible = Enumerable.Range(0, jobCount).Any(job => !possible.Contains(job));
        WorstCost = 1 + possible.Sum(entries => entries.Max(job => Math.Max(job.CostAt(job.Earliest), job.CostAt(job.Latest))));
        Instants = Array.FindAll(
            Sequences.Identity(jobs.Length), index => Jobs[index] is { Duration: 0 } job && job.Earliest <= job.Latest);
    }

    public int JobCount { get; }

    /// <summary>The jobs of each machine in turn, and after them one step of idle time.</summary>
    public GridJob[] Jobs { get; }

    /// <summary>The index of the idle step in <see cref="Jobs"/>.</summary>
    public int Idle { get; }

    /// <summary>The indices of the jobs of no duration.</summary>
    public int[] Instants { get; }

    /// <summary>Whether some job has no time at which it may end.</summary>
    public bool IsInfeasible { get; }

    public GridArcs Arcs { get; }

    public int Horizon { get; }

    public bool MayIdle { get; }

    /// <summary>More than any schedule costs.</summary>
    public double WorstCost { get; }

    /// <summary>The job that may not come again right after <paramref name="job"/>: itself, unless it is idle time.</summary>
    public double Avoided(int job) => job == Idle ? -1 : job;

    // A job leaves room for all its predecessors and successors.
    private void NarrowWindows()
    {
        (int[] before, int[] after) = (new int[JobCount], new int[JobCount]);
        foreach (Arc arc in Arcs.All)
        {
            ref GridJob job = ref Jobs[arc.After];
            before[arc.After] += Jobs[arc.Before].Duration;
            int start = Math.Max(before[arc.After], Jobs[arc.Before].Earliest);
            job = job with { Earliest = Math.Max(job.Earliest, start + job.Duration) };
        }

        foreach (Arc arc in Enumerable.Reverse(Arcs.All))
        {
            ref GridJob job = ref Jobs[arc.Before];
            after[arc.Before] += Jobs[arc.After].Duration;
            int latest = Math.Min(Horizon - after[arc.Before], Jobs[arc.After].Latest - Jobs[arc.After].Duration);
            job = job with { Latest = Math.Min(job.Latest, latest) };
        }
    }
}
