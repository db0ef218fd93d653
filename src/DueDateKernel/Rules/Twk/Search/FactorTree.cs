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

    private readonly FactorCosts _costs;
    private readonly FactorTiming<double> _timing;
    private readonly Incumbent<T> _best;
    private readonly Action<int[]> _offer;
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

    public FactorTree(FactorCosts costs, Func<int, int, bool> areAlike, Incumbent<T> best, Action<int[]> offer)
    {
        (_costs, _best, _offer) = (costs, best, offer);
        (double[] p, double[] alpha, double[] beta, _timing) = (costs.Durations, costs.Earliness, costs.Tardiness, costs.Timing(best.Budget));
        int[] all = Orders.Identity(p.Length);
        _jobs = [.. all.Where(job => p[job] > 0 && beta[job] > 0).OrderByDescending(job => (p[job] * beta[job], p[job], alpha[job]))];
        _order = [.. all.Where(job => p[job] == 0), .. _jobs, .. all.Where(job => p[job] > 0 && beta[job] == 0)];
        _first = p.Count(duration => duration == 0);
        _repeatsPrevious = [.. _jobs.Select((job, depth) => depth > 0 && areAlike(job, _jobs[depth - 1]))];
        (_places, _factors) = (new int[_jobs.Length], new double[_jobs.Length + 1]);

        // No term of a tangent exceeds all the weight times the latest due date or completion.
        double horizon = p.Sum() + (costs.FactorWithin(best.Cutoff) * p.Max());
        _margin = Rounding.Error(p.Length) * (((alpha.Sum() + beta.Sum()) * horizon) + best.Cutoff);
    }

    public void Run()
    {
        Span<int> inserted = _order.AsSpan(_first, _jobs.Length);
        while (_best.Budget.Spend(20))
        {
            if (_depth < _jobs.Length)
            {
                double threshold = _costs.IsFaithful ? _best.Cutoff + _margin : double.PositiveInfinity;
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
                _offer(_order);
                _depth--;
            }

            // An offer that was interrupted may not have reached its best k.
            if (!Advance(inserted) && !_best.Budget.IsInterrupted)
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
