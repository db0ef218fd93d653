using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>Turns the best solution of a general search into a schedule in the caller's times.</summary>
internal sealed class ScheduleWriter<T>(GeneralInput<T> input, SearchProblem<T> problem, SequenceTiming<T> timing)
    where T : struct, INumber<T>
{
    public Solution<T> Write(Incumbent<T> best, ScheduleSpans<T> schedule)
    {
        timing.Load(best.Sequence, best.Sequence.Length);
        int pieces = problem.Shape.Preempts ? timing.Interrupt(input.Releases, schedule) : WriteTimes(best.Point, schedule);
        ParameterPoint<T> point = best.Point with { Q = best.Point.Q + problem.QOrigin };
        if (problem.HasFees && !NumberType<T>.IsExact)
        {
            point = CoverRounding(point, best.Point, schedule);
        }

        T cost = T.Zero;
        for (int place = 0; place < problem.Count; place++)
        {
            (int job, T completion) = (schedule.Order[place], schedule.Completions[place]);
            JobObjective<T> term = input.ObjectiveOf(job);
            CompletionCost<T> window = term.At(point);
            if (problem.Jobs[job].MustBeOnTime && !term.Due.IsConstant)
            {
                window = window with { Until = T.Max(window.Until, completion) };
            }

            schedule.DueDates[place] = input.HasOwnDate(job) ? input.OwnDate(job, completion) : window.Until;
            cost = problem.Combine(cost, window.At(completion));
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
        cost += problem.KCost.At(point.K) + problem.QCost.At(point.Q) + timing.SetupCost;
        return Solution.Bounded(cost, best.IsProved ? cost : best.Bound, input.ToParameters(point)) with { PieceCount = pieces };
    }

    // Rounding must not start a job before its release or the job before it, nor end it a hair off its due date.
    private int WriteTimes(ParameterPoint<T> point, ScheduleSpans<T> schedule)
    {
        timing.Time(point);
        MachineSet<T> machines = problem.Machines;
        (T[] starts, T[] ends, T clock, T work) = (new T[problem.Count], new T[problem.Count], T.Zero, T.Zero);
        for (int place = 0; place < problem.Count; place++)
        {
            (int job, int machine, T setup) = (timing.Jobs[place], timing.MachineAt(place), timing.SetupAt(place));
            if (place == 0 || machine != timing.MachineAt(place - 1))
            {
                (clock, work) = (input.Shop?.Ready(machine) ?? T.Zero, T.Zero);
            }

            T duration = machines.TimeOn(job, machine);
            work += setup + duration;
            (T end, T due) = (timing.Completions[place], problem.Jobs[job].Due.At(point));
            bool isOnDate = !NumberType<T>.IsExact && T.Abs(end - due) <= problem.TimeError(due, problem.HasFees ? problem.TotalWork : work);
            end = !isOnDate ? problem.Origin + end : input.AgreedDates[job] ?? problem.Origin + due;
            (T earliest, T start) = (T.Max(clock + setup, input.Releases[job]), end - duration);
            starts[place] = start > earliest + problem.TimeError(start - problem.Origin, work) ? start : earliest;
            ends[place] = clock = T.Max(end, starts[place]);
        }

        int[] byCompletion = machines.Count > 1 ? Sequences.Ascending<T>(ends) : Sequences.Identity(problem.Count);
        for (int rank = 0; rank < byCompletion.Length; rank++)
        {
            int place = byCompletion[rank];
            (schedule.Order[rank], schedule.Starts[rank], schedule.Completions[rank]) = (timing.Jobs[place], starts[place], ends[place]);
            if (machines.Count > 1)
            {
                schedule.Machines[rank] = timing.MachineAt(place);
            }
        }

        return 0;
    }

    // A fee jumps at the due date, so the parameters rise by their last digits until every job that was priced on time is.
    private ParameterPoint<T> CoverRounding(ParameterPoint<T> point, ParameterPoint<T> priced, ScheduleSpans<T> schedule)
    {
        for (int place = 0; place < problem.Count; place++)
        {
            (int job, T end) = (schedule.Order[place], schedule.Completions[place]);
            AffineFunction<T> due = input.ObjectiveOf(job).Due;
            T until = problem.CostOf(job, priced).Until;
            bool isPricedOnTime = !due.IsConstant && end - problem.Origin <= until + problem.TimeError(until);
            for (T step = NumberType<T>.Epsilon * end; isPricedOnTime && due.At(point) < end; step += step)
            {
                point = due.Q > T.Zero ? point with { Q = point.Q + step } : point with { K = point.K + (step / due.K) };
            }
        }

        return point;
    }
}
