using DueDateKernel.Numerics;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Quoting;

/// <summary>The least completion of one order over all sequences that harm no other, which is strongly NP-hard.</summary>
internal static class EarliestSearch<T>
    where T : struct, INumber<T>
{
    /// <summary>Bounds an opening and, given a budget, improves on it until it is proved or good enough.</summary>
    /// <param name="best">The opening in the present sequence.</param>
    /// <param name="budget">The work that it may do, or <see langword="null"/> for the bound alone.</param>
    /// <param name="goal">A completion that is early enough, if there is one.</param>
    public static (Opening<T> Best, T Bound) Run(Opening<T> best, Budget? budget, T? goal = null)
    {
        (Lineup<T> lineup, int subject) = (best.AtEarliest(), best.Place);

        // The search's own tolerance grows with the latest date that it sees, and has to stay below the step.
        T horizon = lineup.Horizon;
        T[] deadlines = lineup.Column(order => T.Min(Lineup<T>.DeadlineOf(order), horizon));
        T bound = Bound(lineup, subject, deadlines);
        T step = LeastStep(lineup);
        DeadlineSearch<T>? search = null;

        // Asking for just a little less usually ends in a proof. Halving in between keeps the number of rounds small.
        for (bool halve = false; bound <= best.Completion - step && bound < best.Completion; halve = !halve)
        {
            if (best.Completion <= goal || budget?.BeginTurn() != true)
            {
                return (best, bound);
            }

            T justLess = best.Completion - step;
            T tried = deadlines[subject] = halve ? bound + ((justLess - bound) / (T.One + T.One)) : justLess;
            (int[]? sequence, bool isImpossible) = (search ??= new(lineup)).Meet(deadlines, budget);
            Opening<T>? found = sequence is null ? null : new(
                lineup.Pick(Array.FindAll(sequence, place => place != subject)),
                lineup.Orders[subject],
                Array.IndexOf(sequence, subject));
            if (found?.Completion < best.Completion)
            {
                best = found;
            }
            else if (isImpossible)
            {
                bound = tried == justLess ? best.Completion : tried;
            }
            else
            {
                return (best, bound);
            }
        }

        return (best, best.Completion);
    }

    // The order follows its release and its predecessors. And even without releases or arcs, it follows the last order, by
    // deadline, that has too little slack to let it pass.
    private static T Bound(Lineup<T> lineup, int subject, T[] deadlines)
    {
        ReadOnlySpan<BookedOrder<T>> orders = lineup.Orders;
        HashSet<long> predecessors = [.. orders[subject].After ?? []];
        (T free, T duration) = (lineup.Machine.FreeAt, orders[subject].Duration);
        (T clock, T start) = (free, T.Max(free, orders[subject].Release));
        foreach (int place in Lineup<T>.Ascending(deadlines))
        {
            ref readonly BookedOrder<T> other = ref orders[place];
            if (place != subject)
            {
                clock += other.Duration;
                start = deadlines[place] < clock + duration ? T.Max(start, clock) : start;
                start = predecessors.Contains(other.Id) ? T.Max(start, T.Max(free, other.Release) + other.Duration) : start;
            }
        }

        return start + duration;
    }

    // A completion is a release plus some durations, so two that differ do so by at least this, or by rounding alone.
    private static T LeastStep(Lineup<T> lineup)
    {
        if (NumberType<T>.IsInteger || !NumberType<T>.IsExact)
        {
            return NumberType<T>.IsInteger ? T.One : T.CreateChecked(4) * Grace.Of(lineup.Horizon);
        }

        BigInteger common = BigInteger.One;
        void Include(T time)
        {
            BigInteger denominator = Rational.CreateChecked(time).Denominator;
            common *= denominator / BigInteger.GreatestCommonDivisor(common, denominator);
        }

        Include(lineup.Machine.FreeAt);
        foreach (ref readonly BookedOrder<T> order in lineup.Orders)
        {
            Include(order.Duration);
            Include(order.Release);
        }

        return T.One / T.CreateChecked(common);
    }
}
