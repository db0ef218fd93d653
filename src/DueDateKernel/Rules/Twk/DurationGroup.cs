using DueDateKernel.Numerics;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>Arranges jobs of one duration around their common due date.</summary>
internal static class DurationGroup
{
    public static WorkspaceSize WorkspaceFor(int size) =>
        WorkspaceSize.OfNumbers(size, 2) + WorkspaceSize.OfInts(size) + TwoSidedAssignment.WorkspaceFor(size);

    /// <summary>Puts <paramref name="jobs"/> in order of time, and returns how many are early or on time.</summary>
    public static int Arrange<T>(Span<int> jobs, JobCosts<T> earlinessCost, JobCosts<T> tardinessCost, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        if (jobs.Length == 1)
        {
            return 1;
        }

        Span<T> alphas = scratch.TakeNumbers(jobs.Length);
        Span<T> betas = scratch.TakeNumbers(jobs.Length);
        for (int i = 0; i < jobs.Length; i++)
        {
            (alphas[i], betas[i]) = (earlinessCost[jobs[i]], tardinessCost[jobs[i]]);
        }

        Span<int> order = scratch.TakeInts(jobs.Length);
        int early = CommonRatio<T>(alphas, betas) is { } ratio
            ? Match<T>(
                ratio.Alpha > ratio.Beta ? alphas : betas, new(T.Zero, ratio.Alpha, ratio.Beta, LastSteps: 1), order, scratch)
            : new TwoSidedAssignment<T>(alphas, betas, scratch).Solve(order);
        Elementwise.Gather(jobs, order, order);
        order.CopyTo(jobs);
        return early;
    }

    // The costs of one job, if those of every job are a multiple of them, to within rounding.
    private static (T Alpha, T Beta)? CommonRatio<T>(ReadOnlySpan<T> alphas, ReadOnlySpan<T> betas)
        where T : struct, INumber<T>
    {
        (T alpha, T beta) = (T.Zero, T.Zero);
        T tolerance = T.CreateChecked(8) * NumberType<T>.Epsilon;
        for (int i = 0; i < alphas.Length; i++)
        {
            (alpha, beta) = T.IsZero(alpha) && T.IsZero(beta) ? (alphas[i], betas[i]) : (alpha, beta);
            if (!T.IsZero(alpha) || !T.IsZero(beta))
            {
                (T actual, T expected) = alpha > beta
                    ? (betas[i], alphas[i] * (beta / alpha))
                    : (alphas[i], betas[i] * (alpha / beta));
                if (T.Abs(actual - expected) > tolerance * expected)
                {
                    return null;
                }
            }
        }

        return (alpha, beta);
    }

    // The dearest job takes the cheapest place, and places grow dearer away from the due date on both sides.
    private static int Match<T>(ReadOnlySpan<T> costs, PositionalWeights<T> places, Span<int> order, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Span<int> dearestFirst = scratch.TakeInts(costs.Length);
        IndexSort.Descending(costs, dearestFirst, scratch);
        int early = places.FrontCount(costs.Length);
        (int before, int after) = (0, 0);
        foreach (int job in dearestFirst)
        {
            order[places.Front(before) < places.Back(after) ? early - ++before : early + after++] = job;
        }

        return early;
    }
}
