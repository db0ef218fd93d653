using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>The scan that turns durations into the starts and completions of jobs that run back to back from 0.</summary>
/// <remarks>
/// Every path for double adds in blocks of eight, by halves (Sklansky's pattern). So the times are the same at every vector
/// width, never run backwards, and do not move across a job of zero duration.
/// </remarks>
internal static class Timeline
{
    private const int Block = 8;

    /// <summary>
    /// <paramref name="durations"/> may be the memory of either output. <paramref name="mayWrap"/> keeps the scan out of integer
    /// lanes, which cannot report an overflow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions, bool mayWrap)
        where T : struct, INumber<T>
    {
        starts = starts[..durations.Length];
        completions = completions[..durations.Length];
        int done = !Simd.Serves<T>() || mayWrap ? 0 : Simd.Bits switch
        {
            512 => Vectorised<Lanes512<T>, T>(durations, starts, completions),
            256 => Vectorised<Lanes256<T>, T>(durations, starts, completions),
            128 => Vectorised<Lanes128<T>, T>(durations, starts, completions),
            _ => Scalar(durations, starts, completions),
        };
        T clock = done == 0 ? T.Zero : completions[done - 1];
        for (int i = done; i < durations.Length; i++)
        {
            (starts[i], completions[i]) = (clock, clock += durations[i]);
        }
    }

    /// <summary>Times the whole blocks, and returns how many jobs that is.</summary>
    public static int Scalar<T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions)
        where T : struct, INumber<T>
    {
        InlineArray8<T> sums = default;
        (int first, T clock) = (0, T.Zero);
        for (; first <= durations.Length - Block; first += Block)
        {
            durations.Slice(first, Block).CopyTo(sums);
            for (int half = 1; half < Block; half *= 2)
            {
                for (int i = half; i < Block; i = (i + 1) | half)
                {
                    sums[i] += sums[(i & -half) - 1];
                }
            }

            T origin = clock;
            for (int i = 0; i < Block; i++)
            {
                (starts[first + i], completions[first + i]) = (clock, clock = origin + sums[i]);
            }
        }

        return first;
    }

    /// <inheritdoc cref="Scalar"/>
    [MethodImpl(Simd.Kernel)]
    public static int Vectorised<TVector, T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions)
        where TVector : struct, IVector<TVector, T>
    {
        unchecked
        {
            ref T source = ref MemoryMarshal.GetReference(durations);
            ref T start = ref MemoryMarshal.GetReference(starts);
            ref T end = ref MemoryMarshal.GetReference(completions);
            TVector clock = default;
            nint i = 0;
            for (int width = TVector.Count; i <= durations.Length - Block; i += Block)
            {
                // A block is one, two or four vectors.
                TVector sums = TVector.Load(ref source, i).PrefixSums();
                TVector ends = Emit(clock, clock + sums, ref start, ref end, i);
                if (width <= 4)
                {
                    sums = sums.BroadcastLast() + TVector.Load(ref source, i + width).PrefixSums();
                    ends = Emit(ends, clock + sums, ref start, ref end, i + width);
                }

                if (width == 2)
                {
                    (TVector lower, TVector upper) = (sums.BroadcastLast(), TVector.Load(ref source, i + 4).PrefixSums());
                    sums = lower + (upper.BroadcastLast() + TVector.Load(ref source, i + 6).PrefixSums());
                    ends = Emit(ends, clock + (lower + upper), ref start, ref end, i + 4);
                    Emit(ends, clock + sums, ref start, ref end, i + 6);
                }

                clock += sums.BroadcastLast();
            }

            return (int)i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Emit<TVector, T>(TVector previous, TVector ends, ref T start, ref T end, nint offset)
        where TVector : struct, IVector<TVector, T>
    {
        ends.ShiftIn(previous).Store(ref start, offset);
        ends.Store(ref end, offset);
        return ends;
    }
}
