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

    /// <summary><paramref name="mayWrap"/> keeps the scan out of integer lanes, which cannot report an overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions, bool mayWrap)
        where T : struct, INumber<T>
    {
        starts = starts[..durations.Length];
        completions = completions[..durations.Length];
        int done = Simd.Serves<T>() && !mayWrap ? Simd.Run<WholeBlocks<T>, T, int>(new(durations, starts, completions)) : 0;
        Scalar(durations, starts, completions, done);
    }

    /// <summary>Times the jobs after the first <paramref name="done"/>, which are whole blocks.</summary>
    public static void Scalar<T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions, int done)
        where T : struct, INumber<T>
    {
        T clock = done == 0 ? T.Zero : completions[done - 1];
        if (typeof(T) != typeof(double))
        {
            // No other type rounds differently on another path, so the plain sum will do.
            for (int i = done; i < durations.Length; i++)
            {
                (starts[i], completions[i]) = (clock, clock += durations[i]);
            }

            return;
        }

        for (int first = done; first < durations.Length; first += Block)
        {
            Span<T> sums = completions.Slice(first, Math.Min(Block, durations.Length - first));
            durations.Slice(first, sums.Length).CopyTo(sums);
            for (int half = 1; half < sums.Length; half *= 2)
            {
                for (int i = half; i < sums.Length; i = (i + 1) | half)
                {
                    sums[i] += sums[(i & -half) - 1];
                }
            }

            T origin = clock;
            for (int i = 0; i < sums.Length; i++)
            {
                (starts[first + i], sums[i]) = (clock, clock = origin + sums[i]);
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    private static int Vectorised<TVector, T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions)
        where TVector : struct, IVector<TVector, T>
    {
        unchecked
        {
            ref T source = ref MemoryMarshal.GetReference(durations);
            ref T start = ref MemoryMarshal.GetReference(starts);
            ref T end = ref MemoryMarshal.GetReference(completions);
            starts[..Math.Min(1, starts.Length)].Clear();
            TVector clock = default;
            nint i = 0;
            for (int width = TVector.Count; i < durations.Length - Block; i += Block)
            {
                // A block is one, two or four vectors.
                TVector sums = TVector.Load(ref source, i).PrefixSums();
                Emit(clock + sums, ref start, ref end, i);
                if (width <= 4)
                {
                    sums = sums.BroadcastLast() + TVector.Load(ref source, i + width).PrefixSums();
                    Emit(clock + sums, ref start, ref end, i + width);
                }

                if (width == 2)
                {
                    (TVector lower, TVector upper) = (sums.BroadcastLast(), TVector.Load(ref source, i + 4).PrefixSums());
                    sums = lower + (upper.BroadcastLast() + TVector.Load(ref source, i + 6).PrefixSums());
                    Emit(clock + (lower + upper), ref start, ref end, i + 4);
                    Emit(clock + sums, ref start, ref end, i + 6);
                }

                clock += sums.BroadcastLast();
            }

            return (int)i;
        }
    }

    // Each completion is the next job's start.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Emit<TVector, T>(TVector ends, ref T start, ref T end, nint offset)
        where TVector : struct, IVector<TVector, T>
    {
        ends.Store(ref start, unchecked(offset + 1));
        ends.Store(ref end, offset);
    }

    /// <summary>Times the whole blocks before the last job, and returns how many jobs that is.</summary>
    internal readonly ref struct WholeBlocks<T>(ReadOnlySpan<T> durations, Span<T> starts, Span<T> completions) : IKernel<T, int>
    {
        private readonly ReadOnlySpan<T> _durations = durations;
        private readonly Span<T> _starts = starts;
        private readonly Span<T> _completions = completions;

        public int Scalar() => 0;

        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, T>
            where TWords : struct, IVector<TWords, uint> => Timeline.Vectorised<TVector, T>(_durations, _starts, _completions);
    }
}
