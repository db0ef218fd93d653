using System.Runtime.CompilerServices;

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

            for (nint i = 0; i < count - 5; i += 4)
            {
                if (Falls(ref durations, i) != falls)
                {
                    return false;
                }
            }

            (Vector<int> row, Vector<int> step) = falls == AllFall
                ? (Vector<int>.Indices, Vector.Create(Vector<int>.Count))
                : (Vector.Create((int)count - 1) - Vector<int>.Indices, Vector.Create(-Vector<int>.Count));
            for (nint i = 0; i < count; i += Vector<int>.Count, row += step)
            {
                row.Store((int*)jobs + i);
            }

            double first = Doubles.Load(ref durations, 0)[0];
            double last = Doubles.Load(ref durations, count - Vector<double>.Count)[Vector<double>.Count - 1];
            return double.MinNative(first, last) >= 0 && double.MaxNative(first, last) < Doubles.Huge;
        }
    }

    // A bit for each of four jobs that is longer than the next.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Falls<T>(ref T durations, nint first) => Vector<double>.Count == 4
        ? VectorFalls(ref durations, first)
        : VectorFalls(ref durations, first) | (VectorFalls(ref durations, unchecked(first + 2)) << 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint VectorFalls<T>(ref T durations, nint first) => Doubles.SignBits(
        Vector.GreaterThan(Doubles.Load(ref durations, first), Doubles.Load(ref durations, unchecked(first + 1))));
}
