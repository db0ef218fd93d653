using DueDateKernel.Numerics;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>The size of a <see cref="DurationGroup{T}"/>.</summary>
internal static class DurationGroup
{
    /// <summary>Stands first in place of a second best order, when there is none.</summary>
    public const int NoTie = -1;

    public static WorkspaceSize WorkspaceFor(int size) =>
        WorkspaceSize.OfNumbers(size, 2) + WorkspaceSize.OfInts(size, 2) + TwoSidedAssignment.WorkspaceFor(size);
}

/// <summary>Arranges jobs of one duration around their common due date.</summary>
/// <remarks>
/// With positive costs, the least cost is strictly convex in the number of early jobs, so at most two neighbouring numbers
/// are best. Between the two it is concave. So it stays level only if one order is best for both, and that order is then also
/// the best with the due date halfway.
/// </remarks>
internal readonly ref struct DurationGroup<T>
    where T : struct, INumber<T>
{
    private readonly Span<int> _jobs;
    private readonly Span<T> _alphas;
    private readonly Span<T> _betas;

    // Orders of the group's own members, numbered from 0.
    private readonly Span<int> _best;
    private readonly Span<int> _trial;
    private readonly Scratch<T> _scratch;

    public DurationGroup(Span<int> jobs, scoped JobCosts<T> earlinessCost, scoped JobCosts<T> tardinessCost, Scratch<T> scratch)
    {
        _jobs = jobs;
        _alphas = scratch.TakeNumbers(jobs.Length);
        _betas = scratch.TakeNumbers(jobs.Length);
        _best = scratch.TakeInts(jobs.Length);
        _trial = scratch.TakeInts(jobs.Length);
        _scratch = scratch;
        for (int i = 0; i < jobs.Length; i++)
        {
            (_alphas[i], _betas[i]) = (earlinessCost[jobs[i]], tardinessCost[jobs[i]]);
        }
    }

    /// <summary>Puts the jobs in their best order of time, with as few as possible early or on time.</summary>
    /// <param name="tied">
    /// Receives an order that costs the same with one early job more, if possible the same one. It may be empty.
    /// </param>
    /// <param name="budget">If it runs out, the order is only a good one.</param>
    /// <returns>The number of early jobs, and a bound on the cost for a duration of 1.</returns>
    public (int Early, T Bound) Arrange(Span<int> tied, Budget? budget)
    {
        tied.Fill(DurationGroup.NoTie);
        (int early, T bound) = CommonRatio() is { } ratio
            ? Match(ratio.Alpha, ratio.Beta, tied)
            : Assign(tied, budget) ?? MatchOnLesserCosts();
        if (tied is [not DurationGroup.NoTie, ..])
        {
            Elementwise.Gather<int>(_jobs, tied, tied);
        }

        Elementwise.Gather<int>(_jobs, _best, _best);
        _best.CopyTo(_jobs);
        return (early, bound);
    }

    // The dearest job takes the cheapest place, and places grow dearer away from the due date on both sides.
    private static void Merge(ReadOnlySpan<int> dearestFirst, T alpha, T beta, int early, bool isHalfway, Span<int> order)
    {
        (int before, int after, int half) = (0, 0, isHalfway ? 1 : 0);
        foreach (int job in dearestFirst)
        {
            bool isEarly = early + after == order.Length || (before < early
                && alpha * T.CreateChecked((2 * before) + half) < beta * T.CreateChecked((2 * after) + 2 - half));
            order[isEarly ? early - ++before : early + after++] = job;
        }
    }

    // The costs of one job, if those of every job are a multiple of them, to within rounding.
    private (T Alpha, T Beta)? CommonRatio()
    {
        (T alpha, T beta) = (T.Zero, T.Zero);
        T tolerance = T.CreateChecked(8) * NumberType<T>.Epsilon;
        for (int i = 0; i < _alphas.Length; i++)
        {
            (alpha, beta) = T.IsZero(alpha) && T.IsZero(beta) ? (_alphas[i], _betas[i]) : (alpha, beta);
            if (!T.IsZero(alpha) || !T.IsZero(beta))
            {
                (T actual, T expected) = alpha > beta
                    ? (_betas[i], _alphas[i] * (beta / alpha))
                    : (_alphas[i], _betas[i] * (alpha / beta));
                if (T.Abs(actual - expected) > tolerance * expected)
                {
                    return null;
                }
            }
        }

        return (alpha, beta);
    }

    private (int Early, T Cost) Match(T alpha, T beta, Span<int> tied)
    {
        Scratch<T> scratch = _scratch;
        Span<int> dearestFirst = scratch.TakeInts(_jobs.Length);
        IndexSort.Descending<T>(alpha > beta ? _alphas : _betas, dearestFirst, scratch);
        PositionalWeights<T> places = new(T.Zero, alpha, beta, LastSteps: 1);
        int early = places.FrontCount(_jobs.Length);
        Merge(dearestFirst, alpha, beta, early, isHalfway: false, _best);
        T cost = Cost(_best, early);
        if (!tied.IsEmpty && early < _jobs.Length && places.Front(early) == places.Back(_jobs.Length - 1 - early))
        {
            Merge(dearestFirst, alpha, beta, early + 1, isHalfway: false, tied);
            Merge(dearestFirst, alpha, beta, early, isHalfway: true, _trial);
            KeepTrialIfLevel(early, cost, tied);
        }

        return (early, cost);
    }

    private (int Early, T Cost) MatchOnLesserCosts()
    {
        for (int i = 0; i < _jobs.Length; i++)
        {
            _alphas[i] = _betas[i] = T.Min(_alphas[i], _betas[i]);
        }

        return Match(T.One, T.One, tied: []);
    }

    private (int Early, T Cost)? Assign(Span<int> tied, Budget? budget)
    {
        TwoSidedAssignment<T> assignment = new(_alphas, _betas, _scratch);
        if (!assignment.Solve(budget))
        {
            return null;
        }

        assignment.Write(_best);
        (int early, T cost) = (assignment.EarlyCount, Cost(_best, assignment.EarlyCount));
        if (tied.IsEmpty)
        {
            return (early, cost);
        }

        if (early > 0 && Ties(ref assignment, early - 1, cost))
        {
            _best.CopyTo(tied);
            _trial.CopyTo(_best);
            early--;
        }
        else if (early < _jobs.Length && Ties(ref assignment, early + 1, cost))
        {
            _trial.CopyTo(tied);
        }

        if (tied[0] != DurationGroup.NoTie)
        {
            assignment = new(_alphas, _betas, _scratch) { IsHalfway = true };
            if (assignment.Solve(budget))
            {
                assignment.Write(_trial);
                KeepTrialIfLevel(early, cost, tied);
            }
        }

        return (early, cost);
    }

    // Makes the best order with that many early jobs the trial.
    private bool Ties(scoped ref TwoSidedAssignment<T> assignment, int early, T cost)
    {
        while (assignment.EarlyCount != early)
        {
            assignment.Shift(moreEarly: assignment.EarlyCount < early);
        }

        assignment.Write(_trial);
        return TrialCosts(early, cost);
    }

    private void KeepTrialIfLevel(int early, T cost, Span<int> tied)
    {
        if (TrialCosts(early, cost) && TrialCosts(early + 1, cost))
        {
            _trial.CopyTo(_best);
            _trial.CopyTo(tied);
        }
    }

    private bool TrialCosts(int early, T cost) => Cost(_trial, early) - cost <= T.CreateChecked(4) * NumberType<T>.Epsilon * cost;

    private T Cost(ReadOnlySpan<int> order, int early)
    {
        T cost = T.Zero;
        for (int place = 0; place < order.Length; place++)
        {
            int steps = place + 1 - early;
            cost += T.CreateChecked(Math.Abs(steps)) * (steps > 0 ? _betas : _alphas)[order[place]];
        }

        return cost;
    }
}
