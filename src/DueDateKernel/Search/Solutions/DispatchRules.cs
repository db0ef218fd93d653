using System.Numerics.Tensors;

namespace DueDateKernel.Search;

/// <summary>The sequences that a search starts from, each made by a dispatch rule.</summary>
internal sealed class DispatchRules(IIncumbent best, ListScheduler scheduler)
{
    private readonly SearchProblem<double> _problem = best.Problem;
    private readonly double[] _keys = scheduler.Keys;

    private bool HasWork => best.Budget.Spend(0);

    /// <summary>Earliest due date, with the dates that the rule gives as late as they can be. It keeps deadlines best.</summary>
    public void OfferSafest() => OfferEarliestDueDate(_problem.Range.High, Schrage(_problem.Range.High));

    /// <summary>Offers the others until the turn ends.</summary>
    public void OfferOthers()
    {
        ParameterBox<double> range = _problem.Range;
        if (_problem.IsSum && !_problem.HasFees && !_problem.Shape.KeepsOrder)
        {
            OfferByRatio();
        }

        // A sequence's best dates suggest another sequence. So do dates spread over the work, by either parameter.
        double work = _problem.TotalWork / _problem.Machines.Count;
        OfferByDueDate(range.Low);
        foreach (double share in (ReadOnlySpan<double>)(range.IsPoint ? [] : [1, 0.5, 0.25]))
        {
            OfferByDueDate(range.Clamp(new(share * work / _problem.KScale, 0)), when: range.KWidth > 0);
            OfferByDueDate(range.Clamp(new(0, share * work)), when: range.QWidth > 0);
        }

        OfferByApparentTardinessCost();

        // Dates a little earlier than the best find the sequence that allows them, if there is one.
        for (double step = 0.5; step > 1e-3 && !range.IsPoint && HasWork;)
        {
            ParameterPoint<double> before = best.Point;
            OfferByDueDate(range.Clamp(new(before.K * (1 - step), before.Q * (1 - step))));
            step *= best.Point == before ? 0.4 : 0.9;
        }
    }

    /// <summary>
    /// Offers Schrage's sequence: whenever a machine is free, it starts the released job with the earliest deadline.
    /// </summary>
    public void OfferByDeadlines(Func<int, double> deadlineOf) => OfferEarliestDueDate(deadlineOf, new(AvoidsIdling: true));

    /// <summary>
    /// Offers sequences that keep near the given middles of the jobs. Where those ask for more than the machines can do, the jobs
    /// that suffer least from it wait.
    /// </summary>
    public void OfferNear(double[] middles, ParameterPoint<double> point)
    {
        (double[] latestStarts, double mean) = (DueDatesAt(point), _problem.ShortestTimes.Average());
        double[] starts = new double[middles.Length], logRatios = LogRatios(job => job.LateRate);
        for (int job = 0; job < starts.Length; job++)
        {
            starts[job] = middles[job] - (_problem.ShortestTimes[job] / 2);
            latestStarts[job] = Math.Max(starts[job], latestStarts[job] - _problem.ShortestTimes[job]);
        }

        // A job may start a little sooner, and then much sooner, so that the machines need not wait.
        foreach (double lead in (ReadOnlySpan<double>)[mean, 100 * mean])
        {
            TensorPrimitives.Subtract(starts, lead, starts);
            DispatchRule rule = new(AvoidsIdling: true) { EarliestStarts = starts, LatestStarts = latestStarts };
            if (!HasWork || !OfferByIndex(logRatios, mean / 5, rule))
            {
                return;
            }
        }
    }

    /// <summary>Offers the sequence that follows the scheduler's keys.</summary>
    public void Offer(in DispatchRule rule)
    {
        ReadOnlySpan<int> sequence = scheduler.Build(_problem.Shape.KeepsOrder ? default : rule);
        best.Budget.Spend(scheduler.Work);
        if (!sequence.IsEmpty)
        {
            best.Offer(sequence);
        }
    }

    private void OfferByDueDate(ParameterPoint<double> point, bool when = true)
    {
        if (when && HasWork)
        {
            OfferEarliestDueDate(point, Schrage(point));
        }

        if (when && _problem.HasReleases && HasWork)
        {
            OfferEarliestDueDate(point, Schrage(point) with { AvoidsIdling = false });
        }

        if (when && !_problem.Machines.IsPlain && HasWork)
        {
            OfferEarliestDueDate(point, Schrage(point) with { DelayWeight = 16 });
        }
    }

    private DispatchRule Schrage(ParameterPoint<double> point) =>
        new(AvoidsIdling: true) { Deadlines = _problem.HasFees ? DueDatesAt(point) : null };

    private double[] DueDatesAt(ParameterPoint<double> point) => Array.ConvertAll(_problem.Jobs, job => job.Due.At(point));

    private void OfferEarliestDueDate(ParameterPoint<double> point, in DispatchRule rule) =>
        OfferEarliestDueDate(job => _problem.Jobs[job].Due.At(point), rule);

    private void OfferEarliestDueDate(Func<int, double> dueDateOf, in DispatchRule rule)
    {
        for (int job = 0; job < _keys.Length; job++)
        {
            _keys[job] = dueDateOf(job);
        }

        scheduler.TightenAlongArcs(_keys);
        Offer(rule);
    }

    // Smith's rule suits jobs that are all tardy, and its reverse jobs that are all early. Around one date, each job takes
    // its cheaper side, and the sides alternate where that is no guide.
    private void OfferByRatio()
    {
        (double alphas, double betas) = (_problem.Jobs.Sum(job => job.EarlyRate), _problem.Jobs.Sum(job => job.LateRate));
        foreach (double earlyBias in (ReadOnlySpan<double>)(betas == 0 || alphas == 0 ? [1] : [0, 1]))
        {
            for (int job = 0; job < _keys.Length; job++)
            {
                (double early, double late) = (_problem.Jobs[job].EarlyRate, _problem.Jobs[job].LateRate);
                bool isEarly = betas == 0 || early * betas < earlyBias * late * alphas * (job % 2 == 0 ? 1.001 : 0.999);
                _keys[job] = (isEarly ? -1 : 1) * _problem.Durations[job] / Math.Max(isEarly ? early : late, 1e-100);
            }

            if (HasWork)
            {
                Offer(new(AvoidsIdling: true));
            }

            if (_problem.HasReleases && HasWork)
            {
                Offer(new(AvoidsIdling: false));
            }
        }
    }

    // Vepsalainen and Morton's rule, with Lee, Bhaskaran and Pinedo's term for set-ups. The logarithm of its index, in units of
    // time, is the slack less the look-ahead times log(β / p).
    private void OfferByApparentTardinessCost()
    {
        if (!_problem.IsSum || _problem.HasDeadlines || _problem.HasFees || _problem.Shape.KeepsOrder || _problem.TotalWork == 0)
        {
            return;
        }

        double[] latestStarts = DueDatesAt(best.Point);
        scheduler.TightenAlongArcs(latestStarts);
        for (int job = 0; job < _keys.Length; job++)
        {
            latestStarts[job] -= _problem.ShortestTimes[job];
        }

        (double[] logRatios, double mean) = (LogRatios(job => job.LateRate), _problem.ShortestTimes.Average());
        foreach (double delayWeight in (ReadOnlySpan<double>)(_problem.Machines.IsPlain ? [0] : [2, 8, 0.5]))
        {
            bool gains = true;
            for (double lookAhead = 1.5 * mean; gains && lookAhead < _problem.TotalWork && HasWork; lookAhead *= 4)
            {
                DispatchRule rule =
                    new(AvoidsIdling: true) { LatestStarts = latestStarts, DelayWeight = delayWeight * lookAhead / mean };
                gains = OfferByIndex(logRatios, lookAhead, rule) || lookAhead < 16 * mean;
            }
        }
    }

    // True if the sequence is the best so far.
    private bool OfferByIndex(double[] logRatios, double lookAhead, in DispatchRule rule)
    {
        double before = best.Cost;
        TensorPrimitives.Multiply(logRatios, -lookAhead, _keys);
        Offer(rule);
        return best.Cost < before;
    }

    // A job is as urgent as the most urgent one that waits for it.
    private double[] LogRatios(Func<JobObjective<double>, double> rateOf)
    {
        double[] ratios = [.. _problem.Jobs.Zip(_problem.ShortestTimes, (job, time) => rateOf(job) / time)];
        ReadOnlySpan<Arc> arcs = _problem.Graph.SortedArcs;
        for (int arc = arcs.Length - 1; arc >= 0; arc--)
        {
            ratios[arcs[arc].Before] = double.MaxNumber(ratios[arcs[arc].Before], ratios[arcs[arc].After]);
        }

        return Array.ConvertAll(ratios, ratio => Math.Log(ratio > 0 ? Math.Min(ratio, 1e100) : 1e-100));
    }
}
