using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Rules;

/// <summary>Turns a split into its best order and offers that. Ratios that doubles cannot tell apart are compared exactly.</summary>
internal sealed class SplitOrder<T>(CommonDueDate<T> problem, SplitRelaxation relaxation)
    where T : struct, INumber<T>
{
    private readonly int[] _byEarliness = Corrected(relaxation.ByEarliness, new(problem.EarlinessCosts, problem.Durations), relaxation);
    private readonly int[] _byTardiness = Corrected(relaxation.ByTardiness, new(problem.TardinessCosts, problem.Durations), relaxation);
    private readonly int[] _order = new int[problem.JobCount];

    /// <summary>Jobs whose share is above a half are early.</summary>
    public void Offer(double[] shares)
    {
        SplitOrder.Arrange(shares, _byEarliness, _byTardiness, _order);
        problem.Offer(_order);
    }

    private static int[] Corrected(int[] rough, ByRatio exact, SplitRelaxation relaxation)
    {
        if (!NumberType<T>.IsExact && relaxation.Costs.IsFaithful)
        {
            return rough;
        }

        int[] order = [.. rough];
        for (int rank = 1; rank < order.Length; rank++)
        {
            if (exact.Compare(order[rank - 1], order[rank]) > 0)
            {
                ComparisonSort.Sort(order, exact);
                break;
            }
        }

        return order;
    }

    private readonly struct ByRatio(T[] weights, T[] durations) : IIndexOrder
    {
        public int Compare(int left, int right) => T.IsZero(durations[left]) || T.IsZero(durations[right])
            ? durations[right].CompareTo(durations[left])
            : (weights[left] * durations[right]).CompareTo(weights[right] * durations[left]);
    }
}

internal static class SplitOrder
{
    /// <summary>The early jobs by rising α/p, then the tardy ones by falling β/p.</summary>
    public static void Arrange(double[] shares, int[] byEarliness, int[] byTardiness, Span<int> order)
    {
        (int front, int back) = (0, order.Length);
        for (int rank = 0; rank < order.Length; rank++)
        {
            if (shares[byEarliness[rank]] > 0.5)
            {
                order[front++] = byEarliness[rank];
            }

            if (!(shares[byTardiness[rank]] > 0.5))
            {
                order[--back] = byTardiness[rank];
            }
        }
    }
}
