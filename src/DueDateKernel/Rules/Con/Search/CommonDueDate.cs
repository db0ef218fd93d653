using DueDateKernel.Sequencing;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>A checked common due date problem with costs by job and no releases. It prices orders exactly.</summary>
internal sealed class CommonDueDate<T>
    where T : struct, INumber<T>
{
    public CommonDueDate(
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
        EarlinessCosts = SearchInput.Costs(earlinessCost, schedule);
        TardinessCosts = SearchInput.Costs(tardinessCost, schedule);
        Durations = durations.ToArray();
        DueDateRate = T.CreateChecked(JobCount) * dueDateCost;
        Best = new(JobCount, budget, Grain.Of(durations, EarlinessCosts, TardinessCosts, [DueDateRate]), options);
    }

    public int JobCount => Durations.Length;

    public T[] Durations { get; }

    public T[] EarlinessCosts { get; }

    public T[] TardinessCosts { get; }

    /// <summary>nγ, the cost of a unit of d.</summary>
    public T DueDateRate { get; }

    public Incumbent<T> Best { get; }

    public SplitCosts ToDoubles()
    {
        bool faithful = true;
        return new(
            Rounding.ToDoubles<T>(Durations, ref faithful),
            Rounding.ToDoubles<T>(EarlinessCosts, ref faithful),
            Rounding.ToDoubles<T>(TardinessCosts, ref faithful),
            Rounding.ToDouble(DueDateRate, ref faithful),
            faithful);
    }

    /// <summary>Offers an order with its best due date.</summary>
    public void Offer(ReadOnlySpan<int> order)
    {
        (T cost, T dueDate, _) = Price(order);
        Best.Spend(12L * order.Length);
        Best.Offer(order, cost, new() { D = dueDate });
    }

    /// <summary>Works inwards from both ends, always giving the next job to the side on which a unit of its time costs less.</summary>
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
        Best.Order.CopyTo(schedule.Order);
        BackToBack.Time(Durations, schedule);
        schedule.DueDates.Fill(Best.Parameters.D);
        return Best.ToSolution();
    }
}
