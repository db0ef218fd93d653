using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>The durations of a short list, and outputs that are known to have room for it.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct ShortJobs<T>(
    ref T durations, nint count, ref int order, ref T starts, ref T completions, ref T dueDates)
    where T : struct, INumber<T>
{
    public readonly ref T Durations = ref durations;
    public readonly nint Count = count;
    public readonly ref int Order = ref order;
    public readonly ref T Starts = ref starts;
    public readonly ref T Completions = ref completions;
    public readonly ref T DueDates = ref dueDates;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortJobs(ReadOnlySpan<T> durations, Span<int> order, Span<T> starts, Span<T> completions, Span<T> dueDates)
        : this(
            ref MemoryMarshal.GetReference(durations),
            durations.Length,
            ref MemoryMarshal.GetReference(order),
            ref MemoryMarshal.GetReference(starts),
            ref MemoryMarshal.GetReference(completions),
            ref MemoryMarshal.GetReference(dueDates))
    {
    }

    /// <summary>One of the five, whole.</summary>
    public Span<TItem> AsSpan<TItem>(ref TItem first) => MemoryMarshal.CreateSpan(ref first, (int)Count);

    /// <summary>Puts a job at a position, and returns the bits of its duration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Put(nuint job, nint first, int lane)
    {
        Unsafe.Add(ref Unsafe.Add(ref Order, first), lane) = unchecked((int)job);
        return Unsafe.As<T, double>(ref Unsafe.Add(ref Durations, job));
    }

    /// <summary>Starts the first job at zero, and writes the due dates. Returns the end of the front positions.</summary>
    /// <param name="front">How many positions take the front weight.</param>
    /// <param name="addsDurations">Whether a job is due its own duration after that end.</param>
    /// <param name="placed">The duration at each position, in whole vectors, if the caller has kept them.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe T Promise(nint front, bool addsDurations, double* placed = null)
    {
        unchecked
        {
            Starts = T.Zero;
            T turn = front > 0 ? Unsafe.Add(ref Completions, front - 1) : T.Zero;
            if (addsDurations && placed is not null)
            {
                Vector<double> turns = Vector.Create(double.CreateTruncating(turn));
                for (nint i = 0; i < Count; i += Vector<double>.Count)
                {
                    Doubles.Store(Vector.Load(placed + i) + turns, ref DueDates, i, (int)(Count - i));
                }
            }
            else if (addsDurations)
            {
                for (nint i = 0; i < Count; i++)
                {
                    Unsafe.Add(ref DueDates, i) = Unsafe.Add(ref Durations, Unsafe.Add(ref Order, i)) + turn;
                }
            }
            else if (Count < Vector<double>.Count)
            {
                DueDates = Unsafe.Add(ref DueDates, Count >> 1) = Unsafe.Add(ref DueDates, Count - 1) = turn;
            }
            else
            {
                Vector<T> turns = Vector.Create(turn);
                turns.StoreUnsafe(ref DueDates);
                for (nint i = Count - Vector<double>.Count; i > 0; i -= Vector<double>.Count)
                {
                    turns.StoreUnsafe(ref DueDates, (nuint)i);
                }
            }

            return turn;
        }
    }
}
