using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel;

/// <summary>
/// The input checks that all solvers share. Messages are built out of line, so a passing check is a few compares.
/// </summary>
internal static partial class Require
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Durations<T>(ReadOnlySpan<T> durations)
        where T : struct, INumber<T> => EachNonNegative(durations, "duration", nameof(durations));

    /// <summary>An empty span stands for no releases.</summary>
    public static void Releases<T>(ReadOnlySpan<T> releases, int jobCount)
        where T : struct, INumber<T>
    {
        if (!releases.IsEmpty)
        {
            Length(releases.Length, jobCount, nameof(releases));
            EachNonNegative(releases, "release", nameof(releases));
        }
    }

    /// <summary>Given due dates may be negative.</summary>
    public static void DueDates<T>(ReadOnlySpan<T> dueDates, int jobCount)
        where T : struct, INumber<T>
    {
        Length(dueDates.Length, jobCount, nameof(dueDates));
        if (ValueChecks.IndexOfNonFinite(dueDates) is >= 0 and int job)
        {
            ThrowJobValue(job, dueDates[job], "due date", nameof(dueDates));
        }
    }

    /// <summary>Refuses a window that begins after its due date.</summary>
    public static void Window<T>(int job, T dueFrom, T due)
        where T : struct, INumber<T>
    {
        if (!T.IsFinite(dueFrom))
        {
            ThrowJobValue(job, dueFrom, nameof(dueFrom), nameof(dueFrom));
        }

        if (dueFrom > due)
        {
            throw ReversedWindow(job, dueFrom, due);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Cost<T>(T cost, [CallerArgumentExpression(nameof(cost))] string name = "")
        where T : struct, INumber<T>
    {
        if (!ValueChecks.IsFiniteNonNegative(cost))
        {
            ThrowCost(cost, name);
        }
    }

    /// <summary>The squared term of <c>kCost</c> is reported as <c>kSquaredCost</c>.</summary>
    public static void Cost<T>(ParameterCost<T> cost, [CallerArgumentExpression(nameof(cost))] string name = "")
        where T : struct, INumber<T>
    {
        Cost(cost.Linear, name);
        if (!ValueChecks.IsFiniteNonNegative(cost.Squared))
        {
            ThrowCost(cost.Squared, name.Replace("Cost", "SquaredCost", StringComparison.Ordinal));
        }
    }

    public static void Costs<T>(JobCosts<T> costs, int jobCount, [CallerArgumentExpression(nameof(costs))] string name = "")
        where T : struct, INumber<T>
    {
        if (costs.IsCommon)
        {
            Cost(costs.Common, name);
        }
        else
        {
            Length(costs.PerJob.Length, jobCount, name);
            EachNonNegative(costs.PerJob, name, name);
        }
    }

    public static void Length(int length, int jobCount, string name)
    {
        if (length != jobCount)
        {
            throw new DueDateException(ErrorCode.LengthMismatch, $"{name} is for {length} jobs, but there are {jobCount}.", name);
        }
    }

    /// <summary>Refuses unsigned types and <see cref="Half"/>. For the common types it compiles to nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FitNumberType<T>()
        where T : struct, INumber<T>
    {
        if (typeof(T) != typeof(double) && typeof(T) != typeof(long) && NumberType<T>.Unfitness is { } unfitness)
        {
            throw new DueDateException(ErrorCode.UnsupportedNumberType, unfitness);
        }
    }

    /// <summary>Refuses an integer type for an answer that need not be whole, such as <c>"the factor k"</c>.</summary>
    public static void Division<T>(string answer)
        where T : struct, INumber<T>
    {
        FitNumberType<T>();
        if (NumberType<T>.IsInteger)
        {
            throw new DueDateException(
                ErrorCode.UnsupportedNumberType,
                $"An integer type cannot hold {answer}, which needs division. Use Rational or double.");
        }
    }

    /// <summary>Refuses times that have overflowed to infinity, naming the first job that has one.</summary>
    /// <param name="times">Completions or due dates, by position.</param>
    /// <param name="order">The job at each position.</param>
    /// <param name="what">What the times are, such as <c>"completion"</c>.</param>
    public static void FiniteTimes<T>(ReadOnlySpan<T> times, ReadOnlySpan<int> order, string what)
        where T : struct, INumber<T>
    {
        int position = ValueChecks.IndexOfNonFinite(times);
        if (position >= 0)
        {
            ThrowTimeOverflow(order[position], what);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FiniteObjective<T>(T objective)
        where T : struct, INumber<T>
    {
        if (!T.IsFinite(objective))
        {
            ThrowObjectiveOverflow();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EachNonNegative<T>(ReadOnlySpan<T> values, string what, string name)
        where T : struct, INumber<T>
    {
        int job = ValueChecks.IndexOfNegativeOrNonFinite(values);
        if (job >= 0)
        {
            ThrowJobValue(job, values[job], what, name);
        }
    }

    /// <summary>What is wrong with a number, such as <c>is -1, but must not be negative</c>.</summary>
    public static string Fault<T>(T value)
        where T : struct, INumber<T>
    {
        string demand = T.IsFinite(value) ? "not be negative" : "be a finite number";
        return string.Create(CultureInfo.InvariantCulture, $"is {value}, but must {demand}");
    }

    [DoesNotReturn]
    public static void ThrowJobValue<T>(int job, T value, string what, string name)
        where T : struct, INumber<T> =>
        throw new DueDateException(
            ErrorCode.InvalidValue, name, [job], nameOf => $"The {what} of job {nameOf(job)} {Fault(value)}.");

    private static DueDateException ReversedWindow<T>(int job, T dueFrom, T due) => new(
        ErrorCode.InvalidValue,
        nameof(dueFrom),
        [job],
        nameOf => string.Create(
            CultureInfo.InvariantCulture, $"The dueFrom of job {nameOf(job)} is {dueFrom}, which is after its due date {due}."));

    [DoesNotReturn]
    private static void ThrowCost<T>(T cost, string name)
        where T : struct, INumber<T> => throw new DueDateException(ErrorCode.InvalidValue, $"{name} {Fault(cost)}.", name);

    [DoesNotReturn]
    private static void ThrowTimeOverflow(int job, string what) => throw new DueDateException(
        ErrorCode.Overflow,
        "durations",
        [job],
        nameOf => $"The {what} of job {nameOf(job)} overflows to infinity. Use a larger unit of time, or exact arithmetic.");

    [DoesNotReturn]
    private static void ThrowObjectiveOverflow() => throw new DueDateException(
        ErrorCode.Overflow, "The objective overflows to infinity. Scale down the durations or the costs.", "durations");
}
