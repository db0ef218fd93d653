namespace DueDateKernel.Benchmarks;

/// <summary>
/// The slack rule under maximum tardiness by the library's method, on Array.Sort and PriorityQueue, all preallocated.
/// </summary>
internal sealed class PlainSlackTardiness(int count)
{
    private readonly double[] _releases = new double[count];
    private readonly double[] _urgency = new double[count];
    private readonly double[] _remaining = new double[count];
    private readonly double[] _firstStarts = new double[count];
    private readonly int[] _arrivals = new int[count];
    private readonly PriorityQueue<int, double> _ready = new(count);
    private readonly Schedule<double> _schedule = new(count, preemptive: true);

    /// <summary>Returns the least q at which no job is tardy.</summary>
    public double Solve(ReleasedJobs jobs)
    {
        Tighten(jobs);
        Array.Sort(_releases, _arrivals);
        ScheduleSpans<double> schedule = _schedule;
        (double clock, double q, int next, int pieces) = (0, 0, 0, 0);
        for (int position = 0; position < count;)
        {
            clock = _ready.Count == 0 && _releases[next] > clock ? _releases[next] : clock;
            for (; next < count && _releases[next] <= clock; next++)
            {
                _ready.Enqueue(_arrivals[next], _urgency[_arrivals[next]]);
            }

            int job = _ready.Peek();
            double end = clock + _remaining[job];
            for (; next < count && _releases[next] < end && _urgency[_arrivals[next]] > _urgency[job]; next++)
            {
                _ready.Enqueue(_arrivals[next], _urgency[_arrivals[next]]);
            }

            bool resumed = _firstStarts[job] >= 0;
            bool interrupted = next < count && _releases[next] < end;
            double stop = interrupted ? _releases[next] : end;
            if (resumed || interrupted)
            {
                schedule.Pieces[pieces++] = new(job, clock, stop);
            }

            (_firstStarts[job], _remaining[job], clock) = (resumed ? _firstStarts[job] : clock, end - stop, stop);
            if (!interrupted)
            {
                double due = jobs.Releases[job] + jobs.Durations[job];
                q = double.MaxNative(q, end - due);
                (schedule.Order[position], schedule.Starts[position]) = (_ready.Dequeue(), _firstStarts[job]);
                (schedule.Completions[position], schedule.DueDates[position]) = (end, due);
                position++;
            }
        }

        foreach (ref double due in schedule.DueDates)
        {
            due += q;
        }

        return q;
    }

    // Neither the sort nor the queue is stable, so durations are added along the arcs to make both orders strict.
    private void Tighten(ReleasedJobs jobs)
    {
        for (int job = 0; job < count; job++)
        {
            (_releases[job], _remaining[job], _firstStarts[job], _arrivals[job]) =
                (jobs.Releases[job], jobs.Durations[job], -1, job);
            _urgency[job] = jobs.Releases[job] + jobs.Durations[job];
        }

        foreach ((int before, int after) in jobs.SortedArcs)
        {
            _releases[after] = double.MaxNative(_releases[after], _releases[before] + _remaining[before]);
        }

        for (int i = jobs.SortedArcs.Length - 1; i >= 0; i--)
        {
            (int before, int after) = jobs.SortedArcs[i];
            _urgency[before] = double.MinNative(_urgency[before], _urgency[after] - _remaining[after]);
        }
    }
}
