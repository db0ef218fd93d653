using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace DueDateKernel;

// A NaN from a caller's function would lose every comparison, and the search would go wrong in silence.
internal static partial class Require
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CallerCost<T>(T cost, int job)
        where T : struct, INumber<T>
    {
        if (T.IsNaN(cost))
        {
            ThrowJobCostIsNaN(job);
        }

        return cost;
    }

    public static T CallerCost<T>(T cost, Parameters<T> parameters)
        where T : struct, INumber<T> => !T.IsNaN(cost) ? cost : throw new DueDateException(
            ErrorCode.InvalidValue,
            string.Create(
                CultureInfo.InvariantCulture,
                $"The cost function gives NaN at k = {parameters.K}, q = {parameters.Q}, c = {parameters.C}. "
                    + $"Make it return a number."),
            nameof(cost));

    /// <summary>Refuses a best schedule in which a caller's function still gives a job an infinite cost.</summary>
    public static void FiniteCallerCost<T>(T cost, int job, T completion)
        where T : struct, INumber<T>
    {
        if (!T.IsFinite(cost))
        {
            throw InfiniteJobCost(cost, job, completion);
        }
    }

    private static DueDateException InfiniteJobCost<T>(T cost, int job, T completion) => new(
        ErrorCode.Overflow,
        nameof(cost),
        [job],
        nameOf => string.Create(
            CultureInfo.InvariantCulture,
            $"The cost function gives {cost} for job {nameOf(job)}, which ends at {completion}, "
                + $"and no schedule has a finite cost. "
                + $"If that stands for a deadline, it cannot be met: relax it, or return a large finite cost."));

    [DoesNotReturn]
    private static void ThrowJobCostIsNaN(int job) =>
        throw new DueDateException(
            ErrorCode.InvalidValue,
            "cost",
            [job],
            nameOf => $"The cost function gives NaN for job {nameOf(job)}. Make it return a number.");
}
