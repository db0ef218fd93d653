using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>Turns the best solution of a general search into a schedule in the caller's times.</summary>
internal sealed class ScheduleWriter<T>(GeneralInput<T> input, SearchProblem<T> problem, SequenceTiming<T> timing)
    where T : struct, INumber<T>
{
    public Solution<T> Write(Incumbent<T> best, ScheduleSpans<T> schedule)
    {
        timing.Load(best.Sequence, best.Sequence.Length);
        ParameterPoint<T> point = best.Point with { Q = best.Point.Q + problem.QOrigin };
        int pieces = problem.Shape.Preempts ? timing.Interrupt(input.Releases, schedule) : 0;
        if (!problem.Shape.Preempts)
        {
            (T[] starts, T[] ends) = Times(best.Point);
            point = problem.HasFees && !NumberType<T>.IsExact ? KeepOnTime(point, best.Point, starts, ends) : point;
            WriteByCompletion(starts, ends, schedule);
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

    private static DueDateException TooLate(int job) => new(ErrorCode.Overflow, "durations", [job], nameOf =>
        $"The best k makes times too large to schedule job {nameOf(job)}. Give k a cost, or use exact arithmetic.");

    // Rounding must not start a job before its release or the job before it, nor end it a hair off its due date.
    private (T[] Starts, T[] Ends) Times(ParameterPoint<T> point)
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
            bool isOnDate = !NumberType<T>.IsExact && T.Abs(end - due) <= problem.TimeError(due, work);
            end = !isOnDate ? problem.Origin + end : input.AgreedDates[job] ?? problem.Origin + due;
            (T earliest, T start) = (T.Max(clock + setup, input.Releases[job]), end - duration);
            starts[place] = start > earliest + problem.TimeError(start - problem.Origin, work) ? start : earliest;
            ends[place] = clock = T.Max(end, starts[place]);
            bool losesDuration = T.Abs(ends[place] - starts[place] - duration) > duration / T.CreateChecked(4)
                && duration > problem.TimeError(problem.Horizon);
            bool losesDeadline = problem.Jobs[job].MustBeOnTime
                && ends[place] - problem.Origin - due > T.Max(duration, problem.TimeError(problem.Horizon));
            if (point.K > T.Zero && T.IsFinite(end) && (losesDuration || losesDeadline))
            {
                throw TooLate(job);
            }
        }

        return (starts, ends);
    }

    // A fee jumps at the due date, so a job that was priced as on time must be so to the last digit. A chosen date rises for
    // that. Before an agreed one the job ends a hair sooner, and so do those in front of it.
    private ParameterPoint<T> KeepOnTime(ParameterPoint<T> point, ParameterPoint<T> priced, T[] starts, T[] ends)
    {
        for (int place = problem.Count - 1; place >= 0; place--)
        {
            int job = timing.Jobs[place];
            AffineFunction<T> due = input.ObjectiveOf(job).Due;
            bool isOnTime = timing.Completions[place] <= problem.CostOf(job, priced).Until;
            bool isLast = place == problem.Count - 1 || timing.MachineAt(place) != timing.MachineAt(place + 1);
            ends[place] = isLast ? ends[place] : T.Min(ends[place], ends[place + 1]);
            ends[place] = isOnTime && due.IsConstant ? T.Min(ends[place], due.Constant) : ends[place];
            starts[place] = T.Min(starts[place], ends[place]);
            for (T step = NumberType<T>.Epsilon * ends[place]; isOnTime && due.At(point) < ends[place]; step += step)
            {
                point = due.Q > T.Zero ? point with { Q = point.Q + step } : point with { K = point.K + (step / due.K) };
            }
        }

        return point;
    }

    private void WriteByCompletion(T[] starts, T[] ends, ScheduleSpans<T> schedule)
    {
        bool hasMachines = problem.Machines.Count > 1;
        int[] byCompletion = hasMachines ? Sequences.Ascending<T>(ends) : Sequences.Identity(problem.Count);
        for (int rank = 0; rank < byCompletion.Length; rank++)
        {
            int place = byCompletion[rank];
            (schedule.Order[rank], schedule.Starts[rank]) = (timing.Jobs[place], starts[place]);
            schedule.Completions[rank] = ends[place];
            if (hasMachines)
            {
                schedule.Machines[rank] = timing.MachineAt(place);
            }
        }
    }
}
