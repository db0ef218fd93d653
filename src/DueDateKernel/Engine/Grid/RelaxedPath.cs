using System.Runtime.CompilerServices;

namespace DueDateKernel.Engine.Grid;

/// <summary>A way to fill the horizon that may leave jobs out and run others more than once.</summary>
internal sealed class RelaxedPath(GridProblem problem)
{
    /// <summary>How often each job runs.</summary>
    public int[] Runs { get; } = new int[problem.Jobs.Length];

    /// <summary>The sum of the times at which each job ends.</summary>
    public double[] EndSums { get; } = new double[problem.Jobs.Length];

    /// <summary>Whether every job runs once, and after its predecessors.</summary>
    public bool IsSchedule => !Runs.AsSpan(0, problem.JobCount).ContainsAnyExcept(1) && !problem.Arcs.All.Any(Breaks);

    public bool Breaks(Arc arc) => Runs[arc.Before] == 1 && Runs[arc.After] == 1 && EndSums[arc.Before] > EndSums[arc.After];

    public void Clear()
    {
        Array.Clear(Runs);
        Array.Clear(EndSums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int job, int end)
    {
        Runs[job]++;
        EndSums[job] += end;
    }
}
