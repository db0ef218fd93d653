using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>A way to fill the horizon that may leave jobs out and run others more than once.</summary>
internal sealed class RelaxedPath(GridProblem problem)
{
    /// <summary>Its jobs, by their index in the problem, with their ends.</summary>
    public List<(int Index, int End)> Steps { get; } = new(2 * problem.JobCount);

    /// <summary>How often each job runs.</summary>
    public int[] Runs { get; } = new int[problem.JobCount];

    /// <summary>The sum of the times at which each job ends.</summary>
    public double[] EndSums { get; } = new double[problem.JobCount];

    /// <summary>Whether every job runs once, and after its predecessors.</summary>
    public bool IsSchedule => !Runs.AsSpan().ContainsAnyExcept(1) && !problem.Arcs.All.Any(Breaks);

    /// <summary>Its cost without the multipliers.</summary>
    public double Cost => Steps.Sum(step => problem.Jobs[step.Index].CostAt(step.End));

    public bool Breaks(Arc arc) => Runs[arc.Before] == 1 && Runs[arc.After] == 1 && EndSums[arc.Before] > EndSums[arc.After];

    public void Clear()
    {
        Steps.Clear();
        Array.Clear(Runs);
        Array.Clear(EndSums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, int end)
    {
        if (index != problem.Idle)
        {
            Steps.Add((index, end));
            Runs[problem.Jobs[index].Job]++;
            EndSums[problem.Jobs[index].Job] += end;
        }
    }
}
