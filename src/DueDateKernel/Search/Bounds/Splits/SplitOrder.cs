using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// Turns a split into its best order and offers that. Ratios that doubles cannot tell apart are compared exactly.
/// </summary>
internal sealed class SplitOrder<T>(CommonDueDate<T> problem, SplitRelaxation relaxation)
    where T : struct, INumber<T>
{
    private readonly int[] _byEarliness = Corrected(relaxation.ByEarliness, new(problem.EarlinessCosts, problem.Durations));
    private readonly int[] _byTardiness = Corrected(relaxation.ByTardiness, new(problem.TardinessCosts, problem.Durations));
    private readonly int[] _order = new int[problem.JobCount];

    /// <summary>Jobs whose share is above a half are early, by rising α/p. The others follow by falling β/p.</summary>
    public void Offer(double[] shares)
    {
        (int front, int back) = (0, _order.Length);
        for (int rank = 0; rank < _order.Length; rank++)
        {
            if (shares[_byEarliness[rank]] > 0.5)
            {
                _order[front++] = _byEarliness[rank];
            }

            if (!(shares[_byTardiness[rank]] > 0.5))
            {
                _order[--back] = _byTardiness[rank];
            }
        }

        problem.Offer(_order);
    }

    private static int[] Corrected(int[] rough, ByRatio exact)
    {
        for (int rank = 1; rank < rough.Length; rank++)
        {
            (T lower, T higher) = exact.CrossProducts(rough[rank - 1], rough[rank]);
            if (lower - higher > T.CreateChecked(4) * NumberType<T>.Epsilon * lower)
            {
                int[] order = [.. rough];
                ComparisonSort.Sort(order, exact);
                return order;
            }
        }

        return rough;
    }

    private readonly struct ByRatio(T[] weights, T[] durations) : IIndexOrder
    {
        // A job of no duration has the greatest ratio, whatever its weight.
        public (T Left, T Right) CrossProducts(int left, int right) => T.IsZero(durations[left]) || T.IsZero(durations[right])
            ? (durations[right], durations[left])
            : (weights[left] * durations[right], weights[right] * durations[left]);

        public int Compare(int left, int right)
        {
            (T leftProduct, T rightProduct) = CrossProducts(left, right);
            return leftProduct.CompareTo(rightProduct);
        }
    }
}
