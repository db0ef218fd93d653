using System.Runtime.CompilerServices;

#pragma warning disable CS8500 // A vector holds no references, but the constraints of a kernel do not say so.

namespace DueDateKernel.Primitives;

/// <summary>Sorts up to 16 jobs in each lane, from the longest to the shortest, and equal ones from the highest index.</summary>
/// <remarks>
/// A key holds every bit of a duration, and below them the job. The room comes from the sign and the top of the exponent, so
/// a duration must be zero or lie from 2^−62 to 2^62. Keys compare as doubles, for which every processor has a minimum.
/// </remarks>
/// <typeparam name="TVector">A register of doubles.</typeparam>
/// <typeparam name="T">Double or long.</typeparam>
internal static unsafe class LaneKeys<TVector, T>
    where TVector : struct, IVector<TVector, double>
{
    private const int JobBits = 4;
    private const double Longest = 1L << 62;

    // 2^960. Dividing by it leaves the exponent seven bits.
    private const double Scale = 9.7453140114e288;

    /// <summary>Writes a key for each job of a vector of lists. It fails unless every key gives its duration back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryLoad(ref T durations, nint count, TVector* keys)
    {
        unchecked
        {
            TVector lost = default;
            for (nint next = 0; next < count; next += 2)
            {
                nint job = Math.Min(next, count - 2);
                (TVector first, TVector second) = Transposes.Load<TVector, T>(ref Unsafe.Add(ref durations, job), count);
                keys[job] = Key(first, job, ref lost);
                keys[job + 1] = Key(second, job + 1, ref lost);
            }

            return lost.AnyBits() == 0;
        }
    }

    /// <summary>Sorts keys that are filled up with zeros to a multiple of four: each four, and then by merging those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sort(TVector* keys, nint count)
    {
        unchecked
        {
            for (TVector* four = keys; four < keys + count; four += 4)
            {
                (TVector a, TVector b, TVector c, TVector d) = (four[0], four[1], four[2], four[3]);
                Order(ref a, ref b);
                Order(ref c, ref d);
                Order(ref a, ref c);
                Order(ref b, ref d);
                Order(ref b, ref c);
                (four[0], four[1], four[2], four[3]) = (a, b, c, d);
            }

            // The same network on fours, without the comparators that would reach past the last.
            if (count > 4)
            {
                Merge(keys, keys + 4);
            }

            if (count > 12)
            {
                Merge(keys + 8, keys + 12);
                Merge(keys + 4, keys + 12);
            }

            if (count > 8)
            {
                Merge(keys, keys + 8);
                Merge(keys + 4, keys + 8);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Duration(TVector key) => (key >>> JobBits) * TVector.Create(Scale);

    /// <summary>The jobs of two keys, as the two ints of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Jobs(TVector first, TVector second) =>
        (first & Bits((1 << JobBits) - 1)) | ((second & Bits((1 << JobBits) - 1)) << 32);

    /// <summary>Values as the bits of a <typeparamref name="T"/>, which for a long is exact below 2^52.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector ToBits(TVector values) =>
        typeof(T) == typeof(long) ? (values + TVector.Create(Doubles.Units)) ^ TVector.Create(Doubles.Units) : values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Key(TVector bits, nint job, ref TVector lost)
    {
        TVector duration = typeof(T) == typeof(long)
            ? (bits | TVector.Create(Doubles.Units)) - TVector.Create(Doubles.Units)
            : bits;
        TVector key = (TVector.Min(duration, TVector.Create(Longest)) * TVector.Create(1 / Scale)) << JobBits;
        lost |= ToBits(Duration(key)) ^ bits;
        return key | Bits(job);
    }

    // Batcher's odd-even merge of two sorted fours.
    [MethodImpl(Simd.Kernel)]
    private static void Merge(TVector* upper, TVector* lower)
    {
        (TVector a, TVector b, TVector c, TVector d) = (upper[0], upper[1], upper[2], upper[3]);
        (TVector e, TVector f, TVector g, TVector h) = (lower[0], lower[1], lower[2], lower[3]);
        Order(ref a, ref e);
        Order(ref b, ref f);
        Order(ref c, ref g);
        Order(ref d, ref h);
        Order(ref c, ref e);
        Order(ref d, ref f);
        Order(ref b, ref c);
        Order(ref d, ref e);
        Order(ref f, ref g);
        (upper[0], upper[1], upper[2], upper[3]) = (a, b, c, d);
        (lower[0], lower[1], lower[2], lower[3]) = (e, f, g, h);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Order(ref TVector greater, ref TVector lesser) =>
        (greater, lesser) = (TVector.Max(greater, lesser), TVector.Min(greater, lesser));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Bits(long bits) => TVector.Create(BitConverter.Int64BitsToDouble(bits));
}
