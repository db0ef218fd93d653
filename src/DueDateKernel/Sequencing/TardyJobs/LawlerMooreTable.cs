using System.Buffers;
using System.Runtime.CompilerServices;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Lawler and Moore's table: for the jobs so far, the most cost that on-time jobs can save with each amount of work.
/// </summary>
/// <remarks>
/// A row keeps only the entries that save more than every entry with less work. So it needs no whole numbers, and is no longer
/// than the distinct sums of durations, or of costs. The next row merges it with a copy that has the next job on time. Two bits
/// for each step of that merge are enough to walk back. The memory is pooled.
/// </remarks>
internal ref struct LawlerMooreTable<T> : IDisposable
    where T : struct, INumber<T>
{
    private const int WithJob = 1;
    private const int Kept = 2;
    private const int StepsInWord = 32;

    private Entry[] _row;
    private Entry[] _next;
    private ulong[] _steps;

    // For each job, the word at which its merge begins.
    private readonly int[] _firstWords;
    private int _jobs;

    public LawlerMooreTable(int jobCount)
    {
        (_row, _next) = (ArrayPool<Entry>.Shared.Rent(1), ArrayPool<Entry>.Shared.Rent(1));
        (_steps, _firstWords) = (ArrayPool<ulong>.Shared.Rent(1), ArrayPool<int>.Shared.Rent(jobCount + 1));
        (_row[0], _firstWords[0], Length) = (default, 0, 1);
    }

    /// <summary>The number of entries in the last row.</summary>
    public int Length { get; private set; }

    /// <summary>
    /// Adds the job with the next due date, which is on time if all work up to it ends by <paramref name="latest"/>.
    /// </summary>
    public void Add(T duration, T cost, T latest)
    {
        int word = _firstWords[_jobs];
        Reserve(ref _next, 2 * Length, keep: 0);
        Reserve(ref _steps, word + (2 * Length / StepsInWord) + 1, keep: word);
        ReadOnlySpan<Entry> row = _row.AsSpan(0, Length);
        int fitting = row.Length;
        while (fitting > 0 && !(row[fitting - 1].Work + duration <= latest))
        {
            fitting--;
        }

        Length = Merge(row, fitting, new(duration, cost), _next, _steps.AsSpan(word));
        _firstWords[++_jobs] = word + ((row.Length + fitting) / StepsInWord) + 1;
        (_row, _next) = (_next, _row);
    }

    /// <summary>Replaces each job that is tardy in the best entry by the complement of its index.</summary>
    public readonly void MarkTardy(Span<int> jobs)
    {
        for (int job = _jobs - 1, entry = Length - 1; job >= 0; job--)
        {
            (entry, bool isOnTime) = Origin(_steps.AsSpan(_firstWords[job]), entry);
            jobs[job] = isOnTime ? jobs[job] : ~jobs[job];
        }
    }

    public readonly void Dispose()
    {
        Return(_row);
        Return(_next);
        Return(_steps);
        Return(_firstWords);
    }

    // Of entries with equal work the one that saves more comes first, so that the other is dropped.
    private static int Merge(ReadOnlySpan<Entry> row, int fitting, Entry job, Span<Entry> merged, Span<ulong> steps)
    {
        (int without, int with, int count, ulong bits, T saved) = (0, 0, 0, 0, -T.One);
        Entry added = fitting > 0 ? row[0].Plus(job) : default;
        for (int step = 0; step < row.Length + fitting; step++)
        {
            bool takesJob = without == row.Length || (with < fitting && added.Precedes(row[without]));
            Entry entry = takesJob ? added : row[without++];
            if (takesJob && ++with < fitting)
            {
                added = row[with].Plus(job);
            }

            bool isKept = entry.Saved > saved;
            if (isKept)
            {
                (merged[count++], saved) = (entry, entry.Saved);
            }

            bits = (step % StepsInWord == 0 ? 0 : bits) | ((ulong)((takesJob ? WithJob : 0) | (isKept ? Kept : 0)) << (2 * step));
            steps[step / StepsInWord] = bits;
        }

        return count;
    }

    // The entry of the row before from which an entry comes, and whether it adds the job.
    private static (int Entry, bool HasJob) Origin(ReadOnlySpan<ulong> steps, int entry)
    {
        for (int step = 0, with = 0; ; step++)
        {
            int bits = (int)((steps[step / StepsInWord] >> (2 * step)) & (WithJob | Kept));
            if ((bits & Kept) != 0 && entry-- == 0)
            {
                return (bits & WithJob) != 0 ? (with, true) : (step - with, false);
            }

            with += bits & WithJob;
        }
    }

    private static void Reserve<TItem>(ref TItem[] items, int length, int keep)
    {
        if (items.Length < length)
        {
            TItem[] larger = ArrayPool<TItem>.Shared.Rent(length);
            items.AsSpan(0, keep).CopyTo(larger);
            Return(items);
            items = larger;
        }
    }

    private static void Return<TItem>(TItem[] items) =>
        ArrayPool<TItem>.Shared.Return(items, RuntimeHelpers.IsReferenceOrContainsReferences<TItem>());

    private readonly record struct Entry(T Work, T Saved)
    {
        public Entry Plus(Entry other) => new(Work + other.Work, Saved + other.Saved);

        public bool Precedes(Entry other) => Work < other.Work || (Work == other.Work && Saved > other.Saved);
    }
}
