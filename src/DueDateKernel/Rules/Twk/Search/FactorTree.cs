using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Depth-first branch and bound that inserts one job after another, the weightiest first, at every place among those
/// before it. Leaving jobs out makes nothing dearer, so the best timing of a partial order bounds all its completions.
/// It works in doubles, with a margin for their rounding, and can be left and resumed.
/// </summary>
internal sealed class FactorTree<T>
    where T : struct, INumber<T>
{
    /// <summary>The most jobs for which the search has a chance to finish.</summary>
    public const int MostJobs = 24;

    private readonly FactorTiming<double> _timing;
    private readonly Incumbent<T> _best;
    private readonly FactorProblem<T> _problem;
    private readonly double _margin;

    // Jobs of no duration run first and jobs without a tardiness cost last, all for nothing. The others lie between.
    private readonly int[] _order;
    private readonly int _first;
    private readonly int[] _jobs;
    private readonly bool[] _repeatsPrevious;

    // By depth: where the job stands among those inserted so far, and the best k found for their order.
    private readonly int[] _places;
    private readonly double[] _factors;
    private int _depth;

    public FactorTree(FactorProblem<T> problem, FactorCosts costs)
    {
        (_problem, _best, _timing) = (problem, problem.Best, costs.Timing(problem.Best.Budget));
        (double[] p, double[] alpha, double[] beta) = (costs.Durations, costs.Earliness, costs.Tardiness);
        int[] all = Orders.Identity(p.Length);
        int[] instant = Array.FindAll(all, job => T.IsZero(problem.Durations[job]));
        int[] patient = [.. all.Except(instant).Where(job => T.IsZero(problem.TardinessCosts[job]))];
        _jobs = [.. all.Except(instant).Except(patient).OrderByDescending(job => (p[job] * beta[job], p[job], alpha[job]))];
        (_order, _first) = ([.. instant, .. _jobs, .. patient], instant.Length);
        _repeatsPrevious = [.. _jobs.Select((job, depth) => depth > 0 && problem.AreAlike(job, _jobs[depth - 1]))];
        (_places, _factors) = (new int[_jobs.Length], new double[_jobs.Length + 1]);

        // No term of a tangent exceeds all the weight times the latest due date or completion.
        double horizon = p.Sum() + (costs.FactorWithin(_best.Cutoff) * p.Max());
        double terms = ((alpha.Sum() + beta.Sum()) * horizon) + _best.Cutoff;
        _margin = costs.IsFaithful ? Rounding.Error(p.Length) * terms : double.PositiveInfinity;
    }

    public void Run()
    {
        Span<int> inserted = _order.AsSpan(_first, _jobs.Length);
        while (_best.Budget.Spend(20))
        {
            if (_depth < _jobs.Length)
            {
                double threshold = _best.Cutoff + _margin;
                (_factors[_depth + 1], _, double bound) = _timing.Optimise(inserted[..(_depth + 1)], _factors[_depth], threshold);
                if (!(bound > threshold))
                {
                    if (++_depth < _jobs.Length)
                    {
                        _places[_depth] = _depth;
                    }

                    continue;
                }
            }
            else
            {
                _problem.Offer(_order);
                _depth--;
            }

            // An offer that was interrupted may not have reached its best k.
            if (!Advance(inserted) && !_best.Budget.IsInterrupted && _problem.HoldsOptimum)
            {
                _best.Prove();
            }
        }
    }

    // Moves the newest job one place forward, or takes it out and moves the one before. Jobs that are alike keep their order.
    private bool Advance(Span<int> inserted)
    {
        for (; _depth >= 0; _depth--)
        {
            int place = _places[_depth];
            if (place > (_repeatsPrevious[_depth] ? _places[_depth - 1] + 1 : 0))
            {
                Orders.Move(inserted, place, --_places[_depth]);
                return true;
            }

            Orders.Move(inserted, place, _depth);
        }

        _best.Budget.Stop();
        return false;
    }
}
