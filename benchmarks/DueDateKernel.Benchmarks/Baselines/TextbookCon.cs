using System.Runtime.CompilerServices;

namespace DueDateKernel.Benchmarks;

/// <summary>
/// The common due date as a careful programmer would write it: Array.Sort, a merge and a prefix sum, on preallocated arrays.
/// </summary>
internal sealed class TextbookCon<T>(int count, Func<int, T> number)
    where T : IComparisonOperators<T, T, bool>, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
{
    private readonly T _zero = number(0);
    private readonly T _count = number(count);
    private readonly T[] _keys = new T[count];
    private readonly int[] _indices = new int[count];
    private readonly int[] _order = new int[count];
    private readonly T[] _placed = new T[count];
    private readonly T[] _starts = new T[count];
    private readonly T[] _completions = new T[count];
    private readonly T[] _dueDates = new T[count];

    public T Solve(ReadOnlySpan<T> durations, T alpha, T beta, T gamma)
    {
        (T cost, T dueDate) = Match(durations, _count * gamma, alpha, beta, beta);
        Array.Fill(_dueDates, dueDate);
        return cost;
    }

    /// <summary>The slack rule, which is the same on start times.</summary>
    public T SolveSlack(ReadOnlySpan<T> durations, T alpha, T beta, T qCost)
    {
        (T cost, T slack) = Match(durations, qCost + alpha, alpha, _zero, beta);
        for (int position = 0; position < _placed.Length; position++)
        {
            _dueDates[position] = _placed[position] + slack;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Cost, T Turn) Match(ReadOnlySpan<T> durations, T front, T alpha, T back, T beta)
    {
        durations.CopyTo(_keys);
        for (int job = 0; job < _indices.Length; job++)
        {
            _indices[job] = job;
        }

        Array.Sort(_keys, _indices);
        T cost = _zero;
        (int early, int tardy) = (0, count);
        for (int rank = count - 1; rank >= 0; rank--)
        {
            int position;
            if (front < back)
            {
                (position, cost, front) = (early++, cost + (front * _keys[rank]), front + alpha);
            }
            else
            {
                (position, cost, back) = (--tardy, cost + (back * _keys[rank]), back + beta);
            }

            (_order[position], _placed[position]) = (_indices[rank], _keys[rank]);
        }

        T clock = _zero;
        for (int position = 0; position < _placed.Length; position++)
        {
            _starts[position] = clock;
            _completions[position] = clock += _placed[position];
        }

        return (cost, early == 0 ? _zero : _completions[early - 1]);
    }
}
