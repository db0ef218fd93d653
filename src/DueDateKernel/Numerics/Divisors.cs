using System.Runtime.CompilerServices;

namespace DueDateKernel.Numerics;

/// <summary>The greatest common divisor, which is most of the cost of a small fraction.</summary>
internal static class Divisors
{
    private const int Small = 128;

    // Ending Euclid's method in a table spares everyday denominators its one unpredictable branch. The table is no
    // array, because even its first use must not allocate.
    private static readonly Bytes Table = Tabulate();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Greatest(ulong left, ulong right)
    {
        while (right >= Small)
        {
            (left, right) = (right, left % right);
        }

        return right == 0 ? left : Table[(int)((right * Small) + (left < Small ? left : left % right))];
    }

    private static Bytes Tabulate()
    {
        Bytes table = default;
        for (int right = 0; right < Small; right++)
        {
            for (int left = 0; left < Small; left++)
            {
                table[(right * Small) + left] = right == 0 ? (byte)left : table[(left % right * Small) + right];
            }
        }

        return table;
    }

    [InlineArray(Small * Small)]
    private struct Bytes
    {
        private byte _first;
    }
}
