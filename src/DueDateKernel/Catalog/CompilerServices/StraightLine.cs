using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.CompilerServices;

/// <summary>
/// The steps of generated straight-line code: sort, place every position in order, and promise. All arguments are constants
/// there, so their checks cost nothing.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct StraightLine<T>
    where T : struct, INumber<T>
{
    private readonly int _count;
    private FixedMatching<T> _matching;

    /// <summary>Begins to place exactly <paramref name="count"/> jobs, which <see cref="TrySort"/> has ranked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StraightLine(scoped in CheckedJobs<T> jobs, int count, ReadOnlySpan<uint> ranked)
    {
        _count = count;
        _matching = new(Exactly(jobs, count), ranked);
    }

    /// <summary>The sum of the durations, each times the weight of its position.</summary>
    public readonly T Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _matching.Cost;
    }

    /// <summary>Whether whole numbers have stayed small enough. If not, the solver has to start again.</summary>
    public readonly bool IsExact
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _matching.IsExact;
    }

    /// <summary>
    /// Ranks exactly <paramref name="count"/> jobs, up to 16, from the longest. It fails if a duration is negative, huge or NaN.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySort(scoped in CheckedJobs<T> jobs, int count, Span<uint> ranked) =>
        FixedMatching<T>.TrySort(Exactly(jobs, count), ranked);

    /// <summary>Gives four positions the jobs of these ranks, at these weights. Those past the last job are ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(int position, (int, int, int, int) ranks, (double, double, double, double) weights)
    {
        Demand(position >= 0 && position < _count);
        _matching.Place(position, ranks, weights);
    }

    /// <summary>Makes every job due when the first <paramref name="front"/> have ended, and returns that time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T PromiseDueDate(int front)
    {
        Demand(front <= _count);
        return _matching.Promise(front, addsDurations: false);
    }

    /// <summary>The same, but each job's duration is added to its due date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T PromiseSlack(int front)
    {
        Demand(front <= _count);
        return _matching.Promise(front, addsDurations: true);
    }

    // The same jobs, with a count that the compiler knows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ShortJobs<T> Exactly(scoped in CheckedJobs<T> jobs, int count)
    {
        ShortJobs<T> all = jobs.Memory;
        Demand(count == all.Count && count is > 0 and <= FixedMatching<T>.MostJobs);
        return new(ref all.Durations, count, ref all.Order, ref all.Starts, ref all.Completions, ref all.DueDates);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Demand(bool isInRange)
    {
        if (!isInRange)
        {
            ThrowOutOfRange();
        }
    }

    [DoesNotReturn]
    private static void ThrowOutOfRange() => throw new ArgumentException("A count or a position lies outside the jobs.");
}

/// <summary>Room for the ranks of a <see cref="StraightLine{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[InlineArray(FixedMatching<double>.MostJobs)]
public struct RankBuffer
{
    private uint _first;
}
