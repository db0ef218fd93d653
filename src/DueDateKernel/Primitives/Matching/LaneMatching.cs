using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

#pragma warning disable CS8500 // A vector holds no references, but the constraints of a kernel do not say so.

namespace DueDateKernel.Primitives;

/// <summary>
/// <see cref="ShortMatching{T}"/> for many lists of one length and with the same weights, one list in each lane. The results
/// are the same to the last bit.
/// </summary>
/// <remarks>
/// A vector holds one job of each of several lists, so sorting and adding need no moves between lanes, and the positions are
/// ranked once for all. The kernel returns how many lists, from the first, it has solved. It stops at a vector of lists among
/// which a duration is bad or extreme, and leaves those to its twin, the solve of a single list.
/// </remarks>
/// <param name="lists">All the lists, one after another.</param>
/// <param name="count">The length of each, which <see cref="Serves"/> has accepted.</param>
/// <param name="weights">The weights of each.</param>
/// <param name="costs">Receives the cost of each list, and has exactly that length.</param>
/// <param name="turns">Receives the time at which its front weights give way to the back ones.</param>
internal readonly unsafe ref struct LaneMatching<T>(
    ShortJobs<T> lists, int count, PositionalWeights<double> weights, Span<T> costs, Span<T> turns) : IKernel<double, int>
    where T : struct, INumber<T>
{
    /// <summary>The most lists in a vector.</summary>
    public const int MostLanes = 8;

    private const int MostJobs = 16;

    private readonly ShortJobs<T> _lists = lists;
    private readonly Span<T> _costs = costs;
    private readonly Span<T> _turns = turns;

    public static bool Serves(int count, in PositionalWeights<double> weights) =>
        count is >= 4 and <= MostJobs && PositionRanks.Serves(weights);

    public int Scalar() => 0;

    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    public int Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, double>
        where TWords : struct, IVector<TWords, uint>
    {
        unchecked
        {
            if (_costs.Length < TVector.Count)
            {
                return 0;
            }

            Position* positions = stackalloc Position[MostJobs];
            byte* room = stackalloc byte[(Columns<TVector>.Count * Unsafe.SizeOf<TVector>()) + Memory.CacheLine];
            Columns<TVector> columns = new((TVector*)(((nint)room + Memory.CacheLine) & -Memory.CacheLine));
            new Span<TVector>(columns.Keys, Columns<TVector>.Count).Clear();
            (nint jobs, nint front) = (count, Rank(positions));

            // Longs are exact as long as every weight, time and cost is a whole double.
            TVector mostWhole = TVector.Create(
                (Doubles.Units / 8) - weights.First - (jobs * (weights.FrontStep + weights.BackStep)));
            for (int done = 0; done < _costs.Length; done += TVector.Count)
            {
                // The last vector overlaps the one before it.
                nint first = Math.Min(done, _costs.Length - TVector.Count);
                if (!LaneKeys<TVector, T>.TryLoad(ref Unsafe.Add(ref _lists.Durations, first * jobs), jobs, columns.Keys))
                {
                    return done;
                }

                LaneKeys<TVector, T>.Sort(columns.Keys, jobs);
                TVector cost = TimeAndPrice(columns, positions, jobs);
                if (typeof(T) == typeof(long)
                    && TVector.LessThanOrEqual(mostWhole, cost + columns.Times[jobs] + columns.Times[jobs]).SignBits() != 0)
                {
                    return done;
                }

                TVector turn = columns.Times[front];
                LaneKeys<TVector, T>.ToBits(cost).Store(ref Unsafe.As<T, double>(ref MemoryMarshal.GetReference(_costs)), first);
                LaneKeys<TVector, T>.ToBits(turn).Store(ref Unsafe.As<T, double>(ref MemoryMarshal.GetReference(_turns)), first);
                Write(columns, turn, first * jobs, jobs);
            }

            return _costs.Length;
        }
    }

    // Adds in the patterns of Timeline and WeightedSum. A position past the last job has no duration and no weight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector TimeAndPrice<TVector>(Columns<TVector> columns, Position* positions, nint jobs)
        where TVector : struct, IVector<TVector, double>
    {
        unchecked
        {
            (TVector clock, TVector before) = (default, default);
            for (nint i = 0; i < jobs; i += 4)
            {
                TVector a = Place(columns, positions, i);
                TVector ab = a + Place(columns, positions, i + 1);
                TVector c = Place(columns, positions, i + 2);
                TVector length = before + (ab + (c + Place(columns, positions, i + 3)));
                TVector* ends = columns.Times + i + 1;
                ends[0] = clock + (before + a);
                ends[1] = clock + (before + ab);
                ends[2] = clock + (before + (ab + c));
                ends[3] = clock + length;
                (clock, before) = (i & 4) == 0 ? (clock, length) : (ends[3], default);
            }

            TVector* sums = columns.Costs;
            for (nint i = Strands.Count; i < jobs; i++)
            {
                sums[i - Strands.Count] += sums[i];
            }

            return sums[0] + sums[4] + (sums[2] + sums[6]) + (sums[1] + sums[5] + (sums[3] + sums[7]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Place<TVector>(Columns<TVector> columns, Position* positions, nint i)
        where TVector : struct, IVector<TVector, double>
    {
        unchecked
        {
            TVector key = columns.Placed[i] = columns.Keys[positions[i].Rank];
            TVector duration = LaneKeys<TVector, T>.Duration(key);
            columns.Costs[i] = duration * TVector.Create(positions[i].Weight);
            return duration;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<TVector>(TVector first, TVector second, ref T destination, nint jobs)
        where TVector : struct, IVector<TVector, double> => Transposes.Store(
            LaneKeys<TVector, T>.ToBits(first), LaneKeys<TVector, T>.ToBits(second), ref destination, jobs);

    // Merges the two ends, and returns how many positions take the front weight.
    private int Rank(Position* positions)
    {
        (int front, int back) = (0, 0);
        for (int rank = 0; rank < MostJobs; rank++)
        {
            int i = rank >= count ? rank : weights.IsFrontLighter(front, back) ? front++ : count - ++back;
            positions[i] = new(rank, rank < count ? double.MinNative(weights.Front(i), weights.Back(count - 1 - i)) : 0);
        }

        return front;
    }

    // Stores that would pass the end of a list overlap earlier ones.
    [MethodImpl(Simd.Kernel)]
    private void Write<TVector>(Columns<TVector> columns, TVector turn, nint offset, nint jobs)
        where TVector : struct, IVector<TVector, double>
    {
        unchecked
        {
            for (nint next = 0; next < jobs; next += 2)
            {
                nint i = Math.Min(next, jobs - 2);
                Store(columns.Times[i], columns.Times[i + 1], ref Unsafe.Add(ref _lists.Starts, offset + i), jobs);
                Store(columns.Times[i + 1], columns.Times[i + 2], ref Unsafe.Add(ref _lists.Completions, offset + i), jobs);
                (TVector due, TVector nextDue) = (turn, turn);
                if (weights.LastSteps == 0)
                {
                    due += LaneKeys<TVector, T>.Duration(columns.Placed[i]);
                    nextDue += LaneKeys<TVector, T>.Duration(columns.Placed[i + 1]);
                }

                Store(due, nextDue, ref Unsafe.Add(ref _lists.DueDates, offset + i), jobs);
            }

            for (nint next = 0; next < jobs; next += 4)
            {
                nint i = Math.Min(next, jobs - 4);
                TVector* keys = columns.Placed + i;
                Transposes.Store(
                    LaneKeys<TVector, T>.Jobs(keys[0], keys[1]),
                    LaneKeys<TVector, T>.Jobs(keys[2], keys[3]),
                    ref Unsafe.Add(ref _lists.Order, offset + i),
                    jobs);
            }
        }
    }

    private readonly record struct Position(nint Rank, double Weight);

    // The stack memory: a vector for each job or position.
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Columns<TVector>(TVector* first)
        where TVector : struct
    {
        public const int Count = (4 * MostJobs) + 1;

        // By job, and once they are sorted by rank.
        public TVector* Keys => first;

        // The keys by position.
        public TVector* Placed => unchecked(first + MostJobs);

        public TVector* Costs => unchecked(first + (2 * MostJobs));

        // Zero, and then the completions.
        public TVector* Times => unchecked(first + (3 * MostJobs));
    }
}
