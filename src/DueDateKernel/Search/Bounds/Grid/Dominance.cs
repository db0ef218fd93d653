using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// Rules out runs of consecutive jobs that cost less in another order. Equal costs go to the order that has the lower number
/// first, so all the rules spare one and the same optimal schedule. An idle step counts as the job with the highest number.
/// </summary>
internal sealed class Dominance(GridProblem problem)
{
    private readonly GridJob[] _jobs = problem.Jobs;
    private readonly bool _hasArcs = problem.Arcs.All.Length > 0;

    /// <summary>Whether <paramref name="first"/>, ending at <paramref name="time"/>, may be followed by the other.</summary>
    /// <remarks><paramref name="cost"/> is what the jobs cost in this order.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int first, int second, int time, double cost)
    {
        unchecked
        {
            if (first == second)
            {
                return first == problem.Idle;
            }

            if (_hasArcs && (problem.Arcs.Precedes(first, second) || problem.Arcs.Precedes(second, first)))
            {
                return problem.Arcs.Precedes(first, second);
            }

            int end = time + _jobs[second].Duration;
            return !Beats(CostAt(second, end - _jobs[first].Duration) + CostAt(first, end), cost, second, first);
        }
    }

    /// <summary>The same for three jobs, of which both pairs are allowed. The time is when the middle one ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Allows(int a, int b, int c, int time, double cost)
    {
        unchecked
        {
            if (_hasArcs && (problem.Arcs.Precedes(a, c) || problem.Arcs.Precedes(c, a)))
            {
                return problem.Arcs.Precedes(a, c);
            }

            (int pa, int pb, int pc) = (_jobs[a].Duration, _jobs[b].Duration, _jobs[c].Duration);
            (int start, int end) = (time - pb - pa, time + pc);
            double aLast = _hasArcs && problem.Arcs.Precedes(a, b) ? double.PositiveInfinity : CostAt(a, end);
            double cFirst = _hasArcs && problem.Arcs.Precedes(b, c) ? double.PositiveInfinity : CostAt(c, start + pc);
            return !Beats(CostAt(b, start + pb) + CostAt(c, end - pa) + aLast, cost, b, a)
                && !Beats(cFirst + CostAt(a, end - pb) + CostAt(b, end), cost, c, a)
                && !Beats(cFirst + CostAt(b, end - pa) + aLast, cost, c, a);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Beats(double cost, double oldCost, int first, int oldFirst) =>
        cost < oldCost || (cost == oldCost && first < oldFirst);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostAt(int number, int end)
    {
        ref readonly GridJob job = ref _jobs[number];
        return end < job.Earliest || end > job.Latest ? double.PositiveInfinity : job.CostAt(end);
    }
}
