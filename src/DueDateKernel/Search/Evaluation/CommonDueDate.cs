using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>A checked common due date problem with costs by job and no releases. It prices orders exactly.</summary>
internal sealed class CommonDueDate<T>(
    T[] durations, T[] alpha, T[] beta, T dueDateRate, Budget budget, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    public int JobCount => Durations.Length;

    public T[] Durations { get; } = durations;

    public T[] EarlinessCosts { get; } = alpha;

    public T[] TardinessCosts { get; } = beta;

    /// <summary>nγ, the cost of a unit of d.</summary>
    public T DueDateRate { get; } = dueDateRate;

    public Incumbent<T> Best { get; } = new(
        durations.Length, budget, options, CostScale.Of<T>(durations, [], alpha, beta, [dueDateRate]));

    /// <summary>Checks a solver's inputs, and cuts its outputs to the number of jobs.</summary>
    public static CommonDueDate<T> From(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T dueDateCost,
        ref ScheduleSpans<T> schedule,
        Budget budget,
        SearchOptions<T>? options)
    {
        Require.Durations(durations);
        Require.Cost(dueDateCost);
        schedule = Require.Outputs(schedule, durations);
        (T[] alpha, T[] beta) = (SearchInput.Costs(earlinessCost, schedule), SearchInput.Costs(tardinessCost, schedule));
        return new(durations.ToArray(), alpha, beta, T.CreateChecked(durations.Length) * dueDateCost, budget, options);
    }

    public SplitCosts ToDoubles() => new(
        Rounding.ToDoubles(Durations),
        Rounding.ToDoubles(EarlinessCosts),
        Rounding.ToDoubles(TardinessCosts),
        Rounding.ToDouble(DueDateRate));

    /// <summary>Offers an order with its best due date.</summary>
    public void Offer(ReadOnlySpan<int> order)
    {
        (T cost, T dueDate, _) = Price(order);
        Best.Spend(12L * order.Length);
        Best.Offer(order, new(cost, Promise: dueDate));
    }

    /// <summary>
    /// Works inwards from both ends, always giving the next job to the side on which a unit of its time costs less.
    /// </summary>
    public (T Cost, T DueDate, int EarlyCount) Price(ReadOnlySpan<int> order)
    {
        (T cost, T dueDate, T earlyRate, T tardyRate) = (T.Zero, T.Zero, DueDateRate, T.Zero);
        (int front, int back) = (0, order.Length - 1);
        while (front <= back)
        {
            if (earlyRate < tardyRate + TardinessCosts[order[back]])
            {
                int job = order[front++];
                cost += earlyRate * Durations[job];
                dueDate += Durations[job];
                earlyRate += EarlinessCosts[job];
            }
            else
            {
                int job = order[back--];
                tardyRate += TardinessCosts[job];
                cost += tardyRate * Durations[job];
            }
        }

        return (cost, dueDate, front);
    }

    public Solution<T> Write(ScheduleSpans<T> schedule)
    {
        Best.Sequence.CopyTo(schedule.Order);
        BackToBack.Time(Durations, schedule);
        schedule.DueDates.Fill(Best.Promise);
        return Best.ToSolution(new() { D = Best.Promise });
    }
}
