using System.Collections;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace DueDateKernel.Catalog;

/// <summary>
/// The rows of a <see cref="ShortSolve{T}"/>: jobs without ids that run back to back from 0 and share one due date. The solver
/// writes its completions and its order straight into one array, since allocating and copying is half of such a solve.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class ShortRows<T>(int count) : IReadOnlyList<ScheduledJob<T>>
    where T : struct, INumber<T>
{
    private readonly T[] _memory = new T[count + ((count + 1) / 2)];

    public int Count => count;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Span<T> Completions => _memory.AsSpan(0, count);

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Span<int> Order => MemoryMarshal.Cast<T, int>(_memory.AsSpan(count));

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public T Due { get; set; }

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal ScheduledJob<T>[] Rows => [.. this];

    public ScheduledJob<T> this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, count);
            return new(JobFields.DefaultId(Order[index]), index == 0 ? T.Zero : _memory[index - 1], _memory[index]) { Due = Due };
        }
    }

    public IEnumerator<ScheduledJob<T>> GetEnumerator()
    {
        for (int index = 0; index < count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
