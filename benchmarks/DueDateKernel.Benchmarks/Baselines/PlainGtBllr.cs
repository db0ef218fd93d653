namespace DueDateKernel.Benchmarks;

/// <summary>GT-BLLR for weighted tardiness without arcs, in plain scalar code on preallocated arrays.</summary>
internal sealed class PlainGtBllr(int count)
{
    private readonly double[] _releases = new double[count];
    private readonly int[] _jobs = new int[count];
    private readonly (double Release, double Duration, double Due, double Weight, int Job)[] _rows =
        new (double, double, double, double, int)[count];
    private readonly Stack<(int First, int End, double Time)> _blocks = new(count);
    private readonly List<(int Job, double Start, double End)> _pieces = new(2 * count);

    public double Solve(ReleasedJobs jobs)
    {
        jobs.Releases.CopyTo(_releases, 0);
        for (int job = 0; job < count; job++)
        {
            _jobs[job] = job;
        }

        Array.Sort(_releases, _jobs);
        for (int i = 0; i < count; i++)
        {
            int job = _jobs[i];
            _rows[i] = (_releases[i], jobs.Durations[job], jobs.DueDates[job], jobs.Weights[job], job);
        }

        _pieces.Clear();
        Split(0, count, 0, filler: -1);
        double most = 0;
        while (_blocks.TryPop(out (int First, int End, double Time) block))
        {
            var rows = _rows.AsSpan(block.First..block.End);
            (int last, double least) = (0, double.PositiveInfinity);
            for (int i = 0; i < rows.Length; i++)
            {
                double cost = rows[i].Weight * (block.Time - rows[i].Due);
                if (cost <= least)
                {
                    (last, least) = (i, cost);
                }
            }

            (most, int job, double start) = (Math.Max(most, least), rows[last].Job, rows[0].Release);
            rows[(last + 1)..].CopyTo(rows[last..]);
            _pieces.Add((job, Split(block.First, block.End - 1, start, job), block.Time));
        }

        return most;
    }

    // Pushes the busy blocks of some rows, gives the gaps between them to the filler, and returns when the last one ends.
    private double Split(int first, int end, double clock, int filler)
    {
        var rows = _rows.AsSpan(0, end);
        for (int i = first; i < rows.Length; i++)
        {
            if (rows[i].Release > clock)
            {
                Push(first, i, clock);
                if (filler >= 0)
                {
                    _pieces.Add((filler, clock, rows[i].Release));
                }

                (first, clock) = (i, rows[i].Release);
            }

            clock += rows[i].Duration;
        }

        Push(first, end, clock);
        return clock;
    }

    private void Push(int first, int end, double time)
    {
        if (end > first)
        {
            _blocks.Push((first, end, time));
        }
    }
}
