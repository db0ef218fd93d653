namespace DueDateKernel.Engine;

/// <summary>The orders that a search starts from, each made by a simple rule in O(n log n + arcs).</summary>
internal sealed class StartOrders<T>(BestSchedule<T> best, GeneralProblem<double> rough, ListScheduler scheduler)
    where T : struct, INumber<T>
{
    /// <summary>Earliest due date, with the dates that the rule gives as late as they can be. It keeps deadlines best.</summary>
    public void OfferSafest() => OfferEarliestDueDate(rough.Range.High, avoidsIdling: true);

    /// <summary>Offers the others until the turn ends.</summary>
    public void OfferOthers()
    {
        if (rough.IsSum)
        {
            OfferByRatio();
        }

        // An order's best dates suggest another order. So do dates spread over the work, by either parameter.
        double k = rough.TotalWork / rough.LongestDuration;
        OfferByDueDate(rough.Range.Low);
        foreach (double share in (ReadOnlySpan<double>)(rough.Range.IsPoint ? [] : [1, 0.5, 0.25]))
        {
            OfferByDueDate(rough.Range.Clamp(new(share * k, 0)), when: rough.Range.KWidth > 0);
            OfferByDueDate(rough.Range.Clamp(new(0, share * rough.TotalWork)), when: rough.Range.QWidth > 0);
        }

        // Dates a little earlier than the best find the order that allows them, if there is one.
        for (double step = 0.5; step > 1e-3 && best.Exists && !rough.Range.IsPoint && best.Budget.Spend(0);)
        {
            Choice<T> before = best.Choice;
            (double bestK, double bestQ) = before.ToDoubles();
            OfferByDueDate(rough.Range.Clamp(new(bestK * (1 - step), bestQ * (1 - step))));
            step *= best.Choice == before ? 0.4 : 0.9;
        }
    }

    private void OfferByDueDate(Choice<double> choice, bool when = true)
    {
        if (when && best.Budget.Spend(0))
        {
            OfferEarliestDueDate(choice, avoidsIdling: true);
        }

        if (when && rough.HasReleases && best.Budget.Spend(0))
        {
            OfferEarliestDueDate(choice, avoidsIdling: false);
        }
    }

    private void OfferEarliestDueDate(Choice<double> choice, bool avoidsIdling)
    {
        for (int job = 0; job < rough.Count; job++)
        {
            scheduler.Keys[job] = rough.Dues[job].At(choice);
        }

        scheduler.TightenAlongArcs();
        Offer(avoidsIdling);
    }

    // Smith's rule suits jobs that are all tardy, and its reverse jobs that are all early. Around one date, each job takes
    // its cheaper side, and the sides alternate where that is no guide.
    private void OfferByRatio()
    {
        foreach (double earlyBias in (ReadOnlySpan<double>)(rough.Objective == Objective.Earliness ? [1] : [0, 1]))
        {
            (double alphas, double betas) = (rough.EarlinessCosts.Sum(), rough.TardinessCosts.Sum());
            for (int job = 0; job < rough.Count; job++)
            {
                (double early, double late) = (rough.EarlinessCosts[job], rough.TardinessCosts[job]);
                bool isEarly = betas == 0 || early * betas < earlyBias * late * alphas * (job % 2 == 0 ? 1.001 : 0.999);
                scheduler.Keys[job] = (isEarly ? -1 : 1) * rough.Durations[job] / Math.Max(isEarly ? early : late, 1e-100);
            }

            if (best.Budget.Spend(0))
            {
                Offer(avoidsIdling: true);
            }

            if (rough.HasReleases && best.Budget.Spend(0))
            {
                Offer(avoidsIdling: false);
            }
        }
    }

    private void Offer(bool avoidsIdling)
    {
        best.Budget.Spend(scheduler.Work);
        best.Offer(scheduler.Build(avoidsIdling));
    }
}
