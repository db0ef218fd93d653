namespace DueDateKernel.Primitives;

/// <summary>The scalar twin of <see cref="VectorKeyKernels{TLongs, TWords}"/>.</summary>
internal readonly struct ScalarKeyKernels : IKeyKernels
{
    public static KeyRange Range(ReadOnlySpan<long> keys)
    {
        (long least, long most, long differences) = (keys[0], keys[0], 0);
        foreach (long key in keys)
        {
            (least, most, differences) = (Math.Min(least, key), Math.Max(most, key), differences | (key ^ keys[0]));
        }

        return new(least, unchecked((ulong)(most - least)), differences);
    }

    public static int IndexOfDescent(ReadOnlySpan<long> keys, int start)
    {
        for (int i = start; i + 1 < keys.Length; i++)
        {
            if (keys[i] > keys[i + 1])
            {
                return i;
            }
        }

        return -1;
    }

    public static void SortByPrefix(in Records source, in Records destination, KeyRange range, int shift, int positionBits)
    {
        Span<uint> words = stackalloc uint[source.Length];
        for (int position = 0; position < words.Length; position++)
        {
            words[position] = ((uint)range.Prefix(source.Keys[position], shift) << positionBits) | (uint)position;
        }

        words.Sort();
        for (int rank = 0; rank < words.Length; rank++)
        {
            int position = (int)(words[rank] & ((1u << positionBits) - 1));
            (destination.Keys[rank], destination.Indices[rank]) = (source.Keys[position], source.Indices[position]);
        }
    }
}
