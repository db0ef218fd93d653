using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>A job on one machine of the grid. Every value is a whole number.</summary>
/// <param name="Job">The job's number on the grid.</param>
/// <param name="Duration">Its steps on this machine.</param>
/// <param name="Earliest">The first time at which it may end.</param>
/// <param name="Latest">The last time at which it may end. It is less than the first if the machine may not take the job.</param>
/// <param name="Cost">Its cost.</param>
internal readonly record struct GridJob(int Job, int Duration, int Earliest, int Latest, CompletionCost<double> Cost)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostAt(double end) => Cost.At(end);
}
