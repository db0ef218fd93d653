using CommunityToolkit.HighPerformance;
using CommunityToolkit.HighPerformance.Buffers;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Depth-first branch and bound that fills the places from the front, and can be left and resumed. A prefix is dropped
/// when its bound reaches the best cost, or when a table of fixed size remembers a better one with the same jobs.
/// </summary>
internal sealed class ReleaseTree<T>(
    T[] durations, T[] releases, PlaceWeights<T> weights, ReleaseBound<T> bound, Incumbent<T> best, Action<int[]> offer)
    : IDisposable
    where T : struct, INumber<T>
{
    /// <summary>The most jobs for which the search has a chance to finish.</summary>
    public const int MostJobs = 40;

    private const int Ways = 8;

    private readonly int[] _candidates = new int[durations.Length];
    private readonly int[] _order = new int[durations.Length];
    private readonly int[] _tried = new int[durations.Length + 1];
    private readonly Prefix[] _path = new Prefix[durations.Length + 1];
    private readonly MemoryOwner<Prefix> _seen =
        MemoryOwner<Prefix>.Allocate(Ways << Math.Min(durations.Length, 16), AllocationMode.Clear);

    private int _depth;
    private int _evictions;

    public void Run()
    {
        if (_tried[0] == 0)
        {
            best.Order.CopyTo(_candidates);
        }

        while (best.Spend(4))
        {
            if (_tried[_depth] < _candidates.Length)
            {
                Try(_candidates[_tried[_depth]++]);
            }
            else if (_depth > 0)
            {
                bound.IsPlaced[_order[--_depth]] = false;
            }
            else
            {
                best.Prove();
            }
        }
    }

    public void Dispose() => _seen.Dispose();

    private void Try(int job)
    {
        if (bound.IsPlaced[job])
        {
            return;
        }

        Prefix parent = _path[_depth];
        T clock = T.Max(parent.Clock, releases[job]) + durations[job];
        T cost = parent.Cost + (weights.OfDuration[_depth] * durations[job]) + (weights.OfCompletion[_depth] * clock);
        T promise = parent.Promise + (_depth + 1 == weights.ClosedUp ? clock : T.Zero)
            - (_depth >= weights.Early && _depth < weights.ClosedUp ? durations[job] : T.Zero);
        Prefix child = new(parent.Jobs | (1UL << job), clock, cost, best.SeeksTies ? promise : T.Zero);
        if (!Remember(child))
        {
            return;
        }

        (_order[_depth], bound.IsPlaced[job]) = (job, true);
        best.Spend((2 * _order.Length) + (16 * (_order.Length - _depth)));
        if (best.RulesOut(cost + bound.From(_depth + 1, clock), _depth + 1 >= weights.ClosedUp ? promise : T.Zero))
        {
            bound.IsPlaced[job] = false;
            return;
        }

        _depth++;
        (_path[_depth], _tried[_depth]) = (child, 0);
        if (_depth == _order.Length)
        {
            offer(_order);
        }
    }

    // False if a prefix with the same jobs ended no later and was no worse.
    private bool Remember(Prefix prefix)
    {
        ulong hash = _order.Length <= 16 ? prefix.Jobs : unchecked(prefix.Jobs * 0x9E3779B97F4A7C15) >> 48;
        Span<Prefix> slots = _seen.Span.AsSpan2D(_seen.Length / Ways, Ways).GetRowSpan((int)hash);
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

    // The jobs in the first places, when they end, and their share of the cost and, once ties are sought, of the due date.
    private readonly record struct Prefix(ulong Jobs, T Clock, T Cost, T Promise);
}
