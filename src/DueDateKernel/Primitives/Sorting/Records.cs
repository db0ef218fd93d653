using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Sort keys, and beside each the index that travels with it.</summary>
internal readonly ref struct Records(Span<long> keys, Span<int> indices)
{
    public Span<long> Keys { get; } = keys;

    public Span<int> Indices { get; } = indices;

    public int Length => Keys.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Records Slice(int start, int length) => new(Keys.Slice(start, length), Indices.Slice(start, length));

    public void CopyTo(in Records destination)
    {
        Keys.CopyTo(destination.Keys);
        Indices.CopyTo(destination.Indices);
    }

    /// <summary>The stable sort for a handful of records.</summary>
    public void InsertionSort()
    {
        for (int next = 1; next < Length; next++)
        {
            (long key, int index, int slot) = (Keys[next], Indices[next], next);
            for (; slot > 0 && Keys[slot - 1] > key; slot--)
            {
                (Keys[slot], Indices[slot]) = (Keys[slot - 1], Indices[slot - 1]);
            }

            (Keys[slot], Indices[slot]) = (key, index);
        }
    }
}
