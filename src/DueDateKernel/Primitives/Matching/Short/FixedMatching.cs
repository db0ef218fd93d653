using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// The steps of <see cref="ShortMatching{T}"/>, for a caller that knows the number of jobs and each position's rank and weight
/// as constants. Inlined there, they leave one sorting network of that size and no loop over the jobs. It needs 256 bits.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal unsafe ref struct FixedMatching<T>(ShortJobs<T> jobs, ReadOnlySpan<uint> words)
    where T : struct, INumber<T>
{
    public const int MostJobs = 16;

    private readonly ShortJobs<T> _jobs = jobs;
    private readonly ReadOnlySpan<uint> _words = words[..MostJobs];
    private ShortTimeline _timeline;
    private Vector<double> _ends;

    public static bool IsSupported
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Simd.Serves<T>() && Vector<double>.Count == 4 && WordMoves.IsSupported;
    }

    public readonly T Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.CreateTruncating(_timeline.Cost);
    }

    /// <summary>Longs are added as doubles, which is exact as long as every time and cost is a whole double.</summary>
    public readonly bool IsExact
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(double) || _timeline.Cost + (2 * _ends[3]) < Doubles.Units / 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySort(ShortJobs<T> jobs, Span<uint> words)
    {
        ref uint first = ref words[..MostJobs][0];
        if (jobs.Count >= Vector<double>.Count)
        {
            return FixedSort.TrySort(ref jobs.Durations, unchecked((int)jobs.Count), ref first);
        }

        fixed (uint* sorted = &first)
        {
            return LongestFirst<T, InlineArray4<byte>>.TrySort(ref jobs.Durations, jobs.Count, sorted);
        }
    }

    /// <summary>Fills the four positions from <paramref name="first"/>, or as many as are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(int first, (int A, int B, int C, int D) ranks, (double A, double B, double C, double D) weights)
    {
        unchecked
        {
            int left = (int)_jobs.Count - first;
            Vector<double> durations = Doubles.Create<T>(
                Put(ranks.A, first, 0),
                left > 1 ? Put(ranks.B, first, 1) : 0,
                left > 2 ? Put(ranks.C, first, 2) : 0,
                left > 3 ? Put(ranks.D, first, 3) : 0);
            _ends = _timeline.Add(
                durations, Doubles.Create<double>(weights.A, weights.B, weights.C, weights.D), isFirst: first == 0);
            _timeline.Close(first);
            Doubles.Store(_ends, ref _jobs.Completions, first, left);
            Doubles.Store(_ends, ref _jobs.Starts, first + 1, left - 1);
        }
    }

    /// <inheritdoc cref="ShortJobs{T}.Promise"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Promise(int front, bool addsDurations) => _jobs.Promise(front, addsDurations);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Put(int rank, int first, int lane) =>
        _jobs.Put(_jobs.Count < Vector<double>.Count ? _words[rank] & 3 : _words[rank], first, lane);
}
