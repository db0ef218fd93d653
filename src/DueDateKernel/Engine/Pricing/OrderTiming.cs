using DueDateKernel.Sequencing;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// The best times for one order at any choice of the parameters, and a cut that touches their cost there. An order whose
/// first jobs alone are settled gets a cost that no way of finishing it can beat.
/// </summary>
/// <remarks>With pre-emption an order is one of priority, which ends each job as soon as that order of completions can.</remarks>
internal sealed class OrderTiming<T>(GeneralProblem<T> problem)
    where T : struct, INumber<T>
{
    private readonly int[] _order = new int[problem.Count];

    // By place: the work up to the job's end, the least idle time before it, and the earliest completion.
    private readonly T[] _work = new T[problem.Count];
    private readonly T[] _leastDelays = new T[problem.Count];
    private readonly T[] _earliest = new T[problem.Count];
    private readonly IdleTiming<T> _idle = new(problem.IsSum ? problem.Count : 0);
    private readonly Schedule<T> _interrupted = new(problem.Preempts ? problem.Count : 0, preemptive: true);
    private readonly Workspace<T> _workspace = new(PreemptiveSchedule.WorkspaceFor(problem.Preempts ? problem.Count : 0));
    private readonly T[] _byJob = new T[problem.Preempts ? problem.Count : 0];
    private int _settled;

    /// <summary>By place, as of the last <see cref="Time"/>.</summary>
    public T[] Completions { get; } = new T[problem.Count];

    /// <summary>By place, as of the last <see cref="Time"/> of a sum: the slope of the job's cost in its completion.</summary>
    public ReadOnlySpan<T> Slopes => _idle.Slopes;

    /// <summary>Takes an order that keeps the arcs, of which the first <paramref name="settled"/> places are final.</summary>
    public void Load(ReadOnlySpan<int> order, int settled)
    {
        order.CopyTo(_order);
        _settled = settled;
        if (problem.Preempts)
        {
            LoadInterrupted();
            return;
        }

        (T work, T delay) = (T.Zero, T.Zero);
        for (int place = 0; place < order.Length; place++)
        {
            int job = order[place];
            _leastDelays[place] = T.MaxNative(delay, problem.Releases[job] - work);
            _work[place] = work + problem.Durations[job];
            _earliest[place] = _work[place] + _leastDelays[place];
            (work, delay) = place < settled ? (_work[place], _leastDelays[place]) : (work, delay);
        }
    }

    /// <summary>
    /// The place of the job that is latest of those that must be on time, a job with a level date first; or -1.
    /// </summary>
    public int FindLate(Choice<T> choice)
    {
        (int worst, T most) = (-1, T.Zero);
        for (int place = 0; place < _order.Length; place++)
        {
            Plane<T> due = problem.Dues[_order[place]];
            if (problem.MustBeOnTime(_order[place]) && _earliest[place] - due.At(choice) is var lateness && lateness > T.Zero)
            {
                if (due.IsLevel && lateness > problem.TimeError(due.Constant))
                {
                    return place;
                }

                bool counts =
                    !due.IsLevel && lateness > most && lateness > due.ErrorAt(choice) + LatenessAt(place).ErrorAt(choice);
                (worst, most) = counts ? (place, lateness) : (worst, most);
            }
        }

        return worst;
    }

    /// <summary>The least lateness of the job at a place.</summary>
    public Plane<T> LatenessAt(int place) => _earliest[place] - problem.Dues[_order[place]];

    /// <summary>A function of the parameters that is nowhere above the jobs' least cost, and equals it at the choice.</summary>
    public Plane<T> CutAt(Choice<T> choice) => problem.IsSum ? CutOfSum(choice) : CutOfMaximum(choice);

    /// <summary>Fills <see cref="Completions"/> for a whole order, and returns its cost.</summary>
    public T Time(Choice<T> choice)
    {
        if (problem.IsSum)
        {
            PlaceIdleTime(choice);
        }

        (T cost, T delay) = (T.Zero, T.Zero);
        for (int place = _order.Length - 1; place >= 0; place--)
        {
            if (problem.IsSum)
            {
                delay = place == _order.Length - 1 ? _idle.Delays[place] : T.MinNative(delay, _idle.Delays[place]);
            }

            Completions[place] = problem.IsSum ? _work[place] + delay : _earliest[place];
            cost = problem.AddCost(cost, _order[place], Completions[place] - problem.Dues[_order[place]].At(choice));
        }

        return cost + problem.ParameterCostAt(choice);
    }

    /// <summary>Runs the jobs by priority, with interruptions, and returns the number of pieces.</summary>
    public int Interrupt(T[] releases, ScheduleSpans<T> schedule)
    {
        for (int place = 0; place < _order.Length; place++)
        {
            _byJob[_order[place]] = T.CreateChecked(place);
        }

        return PreemptiveSchedule.ForLateness<T>(
            problem.Durations, releases, _byJob, problem.Graph, LatenessMethod.EarliestDueDate, schedule, _workspace);
    }

    private void LoadInterrupted()
    {
        Interrupt(problem.Releases, _interrupted);
        for (int place = 0; place < _order.Length; place++)
        {
            _byJob[_interrupted.Order[place]] = _interrupted.Completions[place];
        }

        for (int place = 0; place < _order.Length; place++)
        {
            int job = _order[place];
            _earliest[place] = place < _settled ? _byJob[job] : problem.Releases[job] + problem.Durations[job];
        }
    }

    private void PlaceIdleTime(Choice<T> choice)
    {
        bool allowsTardiness = problem.Objective == Objective.EarlinessTardiness;
        _idle.Clear();
        for (int place = 0; place < _settled; place++)
        {
            int job = _order[place];
            T wish = problem.Dues[job].At(choice) - _work[place];
            T? tardinessCost = allowsTardiness ? problem.TardinessCosts[job] : null;
            _idle.Add(place, wish, _leastDelays[place], problem.EarlinessCosts[job], tardinessCost);
        }
    }

    private Plane<T> CutOfSum(Choice<T> choice)
    {
        PlaceIdleTime(choice);
        Plane<T> cut = Plane<T>.Level(_idle.Held);
        for (int place = 0; place < _settled; place++)
        {
            cut += _idle.Slopes[place] * (_work[place] - problem.Dues[_order[place]]);
        }

        for (int place = _settled; place < _order.Length; place++)
        {
            Plane<T> lateness = LatenessAt(place);
            cut += lateness.At(choice) > T.Zero ? problem.TardinessCosts[_order[place]] * lateness : Plane<T>.Level(T.Zero);
        }

        return cut;
    }

    private Plane<T> CutOfMaximum(Choice<T> choice)
    {
        (Plane<T> cut, T most) = (Plane<T>.Level(T.Zero), T.Zero);
        for (int place = 0; place < _order.Length; place++)
        {
            int job = _order[place];
            T due = problem.Dues[job].At(choice);
            if (problem.TardinessCosts[job] * (_earliest[place] - due) is var tardy && tardy > most)
            {
                (cut, most) = (problem.TardinessCosts[job] * LatenessAt(place), tardy);
            }

            T latest = place < _settled ? _earliest[place] : problem.TotalWork;
            if (problem.Objective == Objective.MaxDeviation && due - latest > most)
            {
                (cut, most) = (problem.Dues[job] - latest, due - latest);
            }
        }

        return cut;
    }
}
