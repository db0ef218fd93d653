using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Picks the job that ends a busy block. It hears of every change to the list of candidates, so that it can keep their data
/// side by side for a vector scan.
/// </summary>
internal interface ILastJobChoice<T>
    where T : struct, INumber<T>
{
    void Insert(Window list, int slot, int job);

    void Remove(Window list, int slot);

    /// <summary>
    /// The slot, not before <paramref name="from"/>, of the candidate that is cheapest at <paramref name="time"/>; the last
    /// of equals.
    /// </summary>
    int Cheapest(int from, ReadOnlySpan<int> candidates, ReadOnlySpan<int> jobOfCandidate, T time);
}

/// <summary>Asks a cost function about one candidate after another.</summary>
internal ref struct AnyCostChoice<T, TCost>(TCost cost) : ILastJobChoice<T>
    where T : struct, INumber<T>
    where TCost : struct, IJobCost<T>, allows ref struct
{
    private TCost _cost = cost;

    public readonly void Insert(Window list, int slot, int job)
    {
    }

    public readonly void Remove(Window list, int slot)
    {
    }

    public int Cheapest(int from, ReadOnlySpan<int> candidates, ReadOnlySpan<int> jobOfCandidate, T time)
    {
        (int best, T least) = (from, T.Zero);
        for (int slot = from; slot < candidates.Length; slot++)
        {
            int job = jobOfCandidate[candidates[slot]];
            T cost = Require.CallerCost(_cost.At(job, time), job);
            if (slot == from || cost <= least)
            {
                (best, least) = (slot, cost);
            }
        }

        return best;
    }
}

/// <summary>Weighted lateness, β·(C − d), whose largest value also gives the largest weighted tardiness.</summary>
internal readonly ref struct WeightedLatenessChoice<T>(ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights, Span<T> memory)
    : ILastJobChoice<T>
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _dueDates = dueDates;
    private readonly ReadOnlySpan<T> _weights = weights;
    private readonly Span<T> _slotDueDates = memory[..dueDates.Length];
    private readonly Span<T> _slotWeights = memory[dueDates.Length..];

    public void Insert(Window list, int slot, int job)
    {
        list.Insert(_slotDueDates, slot, _dueDates[job]);
        list.Insert(_slotWeights, slot, _weights[job]);
    }

    public void Remove(Window list, int slot)
    {
        list.Remove(_slotDueDates, slot);
        list.Remove(_slotWeights, slot);
    }

    public int Cheapest(int from, ReadOnlySpan<int> candidates, ReadOnlySpan<int> jobOfCandidate, T time) =>
        from + ArgMin.LastOfWeightedLateness<T>(
            time, _slotDueDates[from..candidates.Length], _slotWeights[from..candidates.Length]);
}

/// <summary>Lateness, less the completion that all candidates share.</summary>
internal readonly ref struct NegatedDueDate<T>(ReadOnlySpan<T> dueDates) : IJobCost<T>
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _dueDates = dueDates;

    public T At(int job, T completion) => -_dueDates[job];
}
