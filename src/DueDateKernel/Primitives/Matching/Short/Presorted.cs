using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DueDateKernel.Primitives;

/// <summary>Spares the sort for durations that never fall, or that always do. Most others fail at a first look.</summary>
internal static unsafe class Presorted
{
    private const uint AllFall = 0b1111;

    /// <summary>
    /// Writes at least five jobs from the longest to the shortest, in whole rows. It fails if a duration is negative or huge,
    /// but a NaN may pass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite<T>(ref T durations, nint count, uint* jobs)
    {
        unchecked
        {
            uint falls = Falls(ref durations, count - 5);
            if (((falls + 1) & AllFall) > 1)
            {
                return false;
            }

            for (nint i = 0; i < count - 5; i += Quads.Count)
            {
                if (Falls(ref durations, i) != falls)
                {
                    return false;
                }
            }

            (Vector256<int> row, Vector256<int> step) = falls == AllFall
                ? (Vector256<int>.Indices, Vector256.Create(8))
                : (Vector256.Create((int)count - 1) - Vector256<int>.Indices, Vector256.Create(-8));
            for (nint i = 0; i < count; i += 8, row += step)
            {
                row.Store((int*)jobs + i);
            }

            (double first, double last) = (Quads.Load(ref durations, 0)[0], Quads.Load(ref durations, count - Quads.Count)[3]);
            return double.MinNative(first, last) >= 0 && double.MaxNative(first, last) < Quads.Huge;
        }
    }

    // A bit for each of four jobs that is longer than the next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Falls<T>(ref T durations, nint first) => Vector256.GreaterThan(
        Quads.Load(ref durations, first), Quads.Load(ref durations, unchecked(first + 1))).ExtractMostSignificantBits();
}
