using System.Diagnostics;
using System.Numerics;

namespace DueDateKernel.Comparisons;

/// <summary>What one solver made of one instance. Its schedule has passed the verifier.</summary>
internal sealed record Attempt(double Cost, double Bound, bool IsProved, double Seconds)
{
    public double GapPercent => IsProved ? 0 : double.IsFinite(Cost) ? 100 * (Cost - Bound) / Cost : 100;

    /// <summary>Whether neither bound is above the other's cost, beyond rounding.</summary>
    public bool AgreesWith(Attempt other) => Math.Max(Bound, other.Bound) <= Math.Min(Cost, other.Cost) * (1 + 1e-9);

    public static Attempt OfKernel<T>(Problem<T> problem, TimeSpan? timeLimit = null)
        where T : struct, INumber<T> => OfKernel(problem, new SearchOptions<T> { TimeLimit = timeLimit });

    public static Attempt OfKernel<T>(Problem<T> problem, SearchOptions<T> options)
        where T : struct, INumber<T>
    {
        long started = Stopwatch.GetTimestamp();
        Plan<T> plan = DueDates.Solve(problem, options);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        Accept(Verifier.Verify(problem, plan));
        bool isProved = plan.Status == SolveStatus.Optimal;
        return new(double.CreateChecked(plan.Objective), double.CreateChecked(plan.LowerBound), isProved, seconds);
    }

    public static void Accept<T>(Verdict<T> verdict)
        where T : struct, INumber<T>
    {
        if (!verdict.IsValid)
        {
            throw new InvalidOperationException(verdict.Violations[0].Message);
        }
    }
}
