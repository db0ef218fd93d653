using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>The sort's kernels on one register width, seen as 64-bit keys and as 32-bit words.</summary>
internal readonly struct VectorKeyKernels<TLongs, TWords> : IKeyKernels
    where TLongs : struct, IVector<TLongs, long>
    where TWords : struct, IVector<TWords, uint>
{
    [MethodImpl(Simd.Kernel)]
    public static KeyRange Range(ReadOnlySpan<long> keys)
    {
        if (keys.Length < 2 * TLongs.Count)
        {
            return ScalarKeyKernels.Range(keys);
        }

        unchecked
        {
            // The last two vectors overlap those before them, and so cover the remainder.
            ref long first = ref MemoryMarshal.GetReference(keys);
            nint last = keys.Length - (2 * TLongs.Count);
            TLongs reference = TLongs.Create(first);
            (TLongs least, TLongs most, TLongs differences) = (reference, reference, default);
            for (nint i = 0; i < keys.Length; i += 2 * TLongs.Count)
            {
                nint at = i < last ? i : last;
                (TLongs a, TLongs b) = (TLongs.Load(ref first, at), TLongs.Load(ref first, at + TLongs.Count));
                (least, most) = (TLongs.Min(least, TLongs.Min(a, b)), TLongs.Max(most, TLongs.Max(a, b)));
                differences |= (a ^ reference) | (b ^ reference);
            }

            long low = least.Least();
            long high = ~(most ^ TLongs.Create(-1)).Least();
            return new(low, (ulong)(high - low), differences.AnyBits());
        }
    }

    [MethodImpl(Simd.Kernel)]
    public static int IndexOfDescent(ReadOnlySpan<long> keys, int start)
    {
        unchecked
        {
            ref long first = ref MemoryMarshal.GetReference(keys);
            nint i = start;
            while (i + TLongs.Count < keys.Length && TLongs.LessThan(
                TLongs.Load(ref first, i + 1), TLongs.Load(ref first, i)).SignBits() == 0)
            {
                i += TLongs.Count;
            }

            return ScalarKeyKernels.IndexOfDescent(keys, (int)i);
        }
    }

    [SkipLocalsInit]
    public static unsafe void SortByPrefix(in Records source, in Records destination, KeyRange range, int shift, int positionBits)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(source.Length, Math.Min(KeySort.LargestLeaf, destination.Length));
        int rows =
            Math.Max(SortingNetwork<TWords>.LeastRows, (int)BitOperations.RoundUpToPowerOf2((uint)source.Length) / TWords.Count);

        // Aligned, so that no row straddles two cache lines.
        byte* memory = stackalloc byte[(KeySort.LargestLeaf * sizeof(uint)) + Memory.CacheLine];
        uint* words = (uint*)(((nuint)memory + Memory.CacheLine - 1) & ~(nuint)(Memory.CacheLine - 1));
        Pack(source.Keys, new(words, rows * TWords.Count), range, shift, positionBits);
        SortingNetwork<TWords>.Sort(new(words, rows));
        Unpack(ref *words, rows, (1u << positionBits) - 1, source, destination);
    }

    // A word carries its own position, so the table may hold them in any order: two vectors of keys simply interleave.
    [MethodImpl(Simd.Kernel)]
    private static void Pack(ReadOnlySpan<long> keys, Span<uint> words, KeyRange range, int shift, int positionBits)
    {
        unchecked
        {
            ref long first = ref MemoryMarshal.GetReference(keys);
            ref long pairs = ref Unsafe.As<uint, long>(ref words[0]);
            TLongs least = TLongs.Create(range.Least);
            TLongs positions = TLongs.Indices | ((TLongs.Indices + TLongs.Create(TLongs.Count)) << 32);
            int i = 0;
            for (; i <= keys.Length - TWords.Count; i += TWords.Count)
            {
                TLongs low = (TLongs.Load(ref first, i) - least) >>> shift;
                TLongs high = (TLongs.Load(ref first, i + TLongs.Count) - least) >>> shift;
                (((low | (high << 32)) << positionBits) | positions).Store(ref pairs, i >> 1);
                positions += TLongs.Create(TWords.Count * 0x1_0000_0001);
            }

            for (int padding = i; padding < words.Length; padding += TWords.Count)
            {
                TLongs.Create(-1).Store(ref pairs, padding >> 1);
            }

            for (; i < keys.Length; i++)
            {
                words[i] = ((uint)range.Prefix(keys[i], shift) << positionBits) | (uint)i;
            }
        }
    }

    // Reads the table column by column. The padding has sorted to the end.
    [MethodImpl(Simd.Kernel)]
    private static void Unpack(ref uint words, int rows, uint positionMask, in Records source, in Records destination)
    {
        unchecked
        {
            ref long keys = ref MemoryMarshal.GetReference(source.Keys);
            ref int indices = ref MemoryMarshal.GetReference(source.Indices);
            ref long sortedKeys = ref MemoryMarshal.GetReference(destination.Keys);
            ref int sortedIndices = ref MemoryMarshal.GetReference(destination.Indices);
            for (nint rank = 0, column = 0, length = source.Length; rank < length; column++)
            {
                for (nint cell = column, end = Math.Min(rank + rows, length); rank < end; rank++, cell += TWords.Count)
                {
                    nuint position = Unsafe.Add(ref words, cell) & positionMask;
                    Unsafe.Add(ref sortedKeys, rank) = Unsafe.Add(ref keys, position);
                    Unsafe.Add(ref sortedIndices, rank) = Unsafe.Add(ref indices, position);
                }
            }
        }
    }
}
