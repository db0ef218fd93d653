using CommunityToolkit.HighPerformance;
using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Search;

/// <summary>
/// Branching for a common due date with releases: it fills the positions from the front. A prefix is dropped when its positional
/// bound reaches the best cost, or when a table of fixed size remembers a better one with the same jobs.
/// </summary>
internal sealed class PositionBranching<T>(
    T[] durations, T[] releases, PositionWeights<T> weights, Incumbent<T> best, Action<ReadOnlySpan<int>> offer)
    : IBranchingScheme, IDisposable
    where T : struct, INumber<T>
{
    /// <summary>The most jobs for which the search has a chance to finish.</summary>
    public const int MostJobs = 40;

    private const int Ways = 8;

    private readonly ReleaseBound<T> _bound = new(durations, releases, weights);
    private readonly int[] _candidates = new int[durations.Length];
    private readonly int[] _sequence = new int[durations.Length];
    private readonly Prefix[] _path = new Prefix[durations.Length + 1];
    private readonly MemoryOwner<Prefix> _seen =
        MemoryOwner<Prefix>.Allocate(Ways << RowBits(durations.Length, best.Budget), AllocationMode.Clear);
    private int _evictions;

    public int Expand(int depth)
    {
        if (depth == 0)
        {
            best.Sequence.CopyTo(_candidates);
        }

        if (depth < _sequence.Length)
        {
            return _candidates.Length;
        }

        offer(_sequence);
        return 0;
    }

    public bool TryEnter(int depth, int child)
    {
        int job = _candidates[child];
        if (_bound.IsPlaced[job])
        {
            return false;
        }

        Prefix parent = _path[depth];
        T clock = T.Max(parent.Clock, releases[job]) + durations[job];
        T cost = parent.Cost + (weights.OfDuration[depth] * durations[job]) + (weights.OfCompletion[depth] * clock);
        T promise = parent.Promise + (depth + 1 == weights.ClosedUp ? clock : T.Zero)
            - (depth >= weights.Early && depth < weights.ClosedUp ? durations[job] : T.Zero);
        _path[depth + 1] = new(parent.Jobs | (1UL << job), clock, cost, best.SeeksTies ? promise : T.Zero);
        if (!Remember(_path[depth + 1]))
        {
            return false;
        }

        (_sequence[depth], _bound.IsPlaced[job]) = (job, true);
        best.Spend((2 * _sequence.Length) + (16 * (_sequence.Length - depth)));
        return _bound.IsPlaced[job] =
            !best.RulesOut(cost + _bound.From(depth + 1, clock), depth + 1 >= weights.ClosedUp ? promise : T.Zero);
    }

    public void Leave(int depth, int child) => _bound.IsPlaced[_sequence[depth]] = false;

    public void Dispose() => _seen.Dispose();

    private static int RowBits(int jobCount, Budget budget) =>
        Math.Clamp(BitOperations.Log2((ulong)budget.MemoryLimit / Ways / 128), 1, Math.Clamp(jobCount, 1, 16));

    // False if a prefix with the same jobs ended no later and was no worse.
    private bool Remember(Prefix prefix)
    {
        int rows = _seen.Length / Ways;
        ulong hash = _sequence.Length <= 16 && rows >= 1 << _sequence.Length
            ? prefix.Jobs
            : unchecked(prefix.Jobs * 0x9E3779B97F4A7C15) >> (64 - BitOperations.Log2((uint)rows));
        Span<Prefix> slots = _seen.Span.AsSpan2D(rows, Ways).GetRowSpan((int)hash);
        int chosen = _evictions = (_evictions + 1) % Ways;
        best.Spend(30);
        for (int way = 0; way < Ways; way++)
        {
            if (Dominates(slots[way], prefix))
            {
                return false;
            }

            chosen = slots[way].Jobs == 0 || Dominates(prefix, slots[way]) ? way : chosen;
        }

        slots[chosen] = prefix;
        return true;
    }

    private bool Dominates(in Prefix one, in Prefix other) => one.Jobs == other.Jobs && one.Clock <= other.Clock
        && (one.Promise <= other.Promise ? one.Cost <= other.Cost : one.Cost + best.Noise < other.Cost);

    // The jobs in the first positions, when they end, and their share of the cost and, once ties are sought, of the due date.
    private readonly record struct Prefix(ulong Jobs, T Clock, T Cost, T Promise);
}
