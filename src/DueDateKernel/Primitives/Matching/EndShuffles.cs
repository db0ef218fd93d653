using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// For each mask, the permutation that deals a vector of 64-bit keys, and their 32-bit jobs, to two ends: those whose bit is set
/// go up from the lowest lane, and the others down from the highest.
/// </summary>
/// <remarks>The table is no array, because even its first use must not allocate.</remarks>
[InlineArray(1 << 8)]
internal struct EndShuffles<TWords>
    where TWords : struct, IVector<TWords, uint>
{
    /// <summary>Bit 0 of a mask stands for lane 0.</summary>
    public static readonly EndShuffles<TWords> FirstLaneFirst = Tabulate(isReversed: false);

    /// <summary>Bit 0 of a mask stands for the last lane.</summary>
    public static readonly EndShuffles<TWords> LastLaneFirst = Tabulate(isReversed: true);

    private (TWords Keys, TWords Jobs) _first;

    private static EndShuffles<TWords> Tabulate(bool isReversed)
    {
        int width = TWords.Count / 2;
        EndShuffles<TWords> table = default;
        Span<uint> jobs = stackalloc uint[TWords.Count];
        Span<uint> halvesOfKeys = stackalloc uint[TWords.Count];
        for (int mask = 0; mask < 1 << width; mask++)
        {
            for (int bit = 0, front = 0, back = width; bit < width; bit++)
            {
                (uint from, int to) = ((uint)(isReversed ? width - 1 - bit : bit), ((mask >> bit) & 1) == 1 ? front++ : --back);
                (jobs[to], halvesOfKeys[2 * to], halvesOfKeys[(2 * to) + 1]) = (from, 2 * from, (2 * from) + 1);
            }

            table[mask] = (TWords.Load(in halvesOfKeys[0], 0), TWords.Load(in jobs[0], 0));
        }

        return table;
    }
}
