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
                $"The cost function gives NaN at k = {parameters.K}, q = {parameters.Q}, c = {parameters.C}."),
            nameof(cost));

    [DoesNotReturn]
    private static void ThrowJobCostIsNaN(int job) =>
        throw new DueDateException(
            ErrorCode.InvalidValue, "cost", [job], nameOf => $"The cost function gives NaN for job {nameOf(job)}.");
}
