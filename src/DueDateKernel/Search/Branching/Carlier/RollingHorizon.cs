namespace DueDateKernel.Search;

/// <summary>
/// Meets the deadlines of very many jobs on one machine. A node of Carlier's tree takes time for all jobs, though it settles one
/// conflict among a few. So this walks along Schrage's sequence, and at each tardy job searches only a window around it, which
/// doubles until it succeeds.
/// </summary>
internal sealed class RollingHorizon<T>(SearchProblem<T> problem, T[] deadlines, Budget budget)
    where T : struct, INumber<T>
{
    private const int FirstReach = 16;

    private readonly int[] _indexInWindow = new int[problem.Count];

    /// <summary>A sequence that meets every deadline, or <see langword="null"/> if none was found in the turn.</summary>
    public int[]? Find()
    {
        LatenessNode<T> whole = new(problem.Durations, problem.Releases, deadlines, problem.Graph);
        whole.Restrict([]);
        whole.Dispatch();
        (int[] sequence, T[] ends) = (whole.Order, new T[problem.Count + 1]);
        for (int place = 0, reach = FirstReach, stuck = -1; place < sequence.Length;)
        {
            int job = sequence[place];
            ends[place + 1] = T.Max(ends[place], problem.Releases[job]) + problem.Durations[job];
            if (ends[place + 1] <= deadlines[job] + problem.TimeError(deadlines[job]))
            {
                place++;
                continue;
            }

            (reach, stuck) = place > stuck ? (FirstReach, place + FirstReach) : (2 * reach, stuck);
            if (reach > sequence.Length || !budget.Spend(0))
            {
                return null;
            }

            int first = Math.Max(0, place - reach);
            Reorder(sequence.AsSpan(first..Math.Min(sequence.Length, place + reach)), ends[first]);
            place = first;
        }

        return sequence;
    }

    private void Reorder(Span<int> window, T clock)
    {
        int[] jobs = [.. window];
        Array.ForEach(Sequences.Identity(jobs.Length), index => _indexInWindow[jobs[index]] = index + 1);
        Arc[] arcs =
        [
            .. from job in jobs
               from before in problem.Graph.Predecessors(job).ToArray()
               where _indexInWindow[before] > 0
               select new Arc(_indexInWindow[before] - 1, _indexInWindow[job] - 1),
        ];
        Array.ForEach(jobs, job => _indexInWindow[job] = 0);
        LatenessNode<T> root = new(
            Array.ConvertAll(jobs, job => problem.Durations[job]),
            Array.ConvertAll(jobs, job => T.Max(clock, problem.Releases[job])),
            Array.ConvertAll(jobs, job => deadlines[job]),
            new(jobs.Length, arcs));
        Schedule<T> schedule = new(jobs.Length);
        budget.Lend(
            300.0 * root.Work, jobs.Length, inner => CarlierBranching<T>.Solve(root, late => late, inner, null, schedule));
        budget.SpendOn<T>(10 * root.Work);
        for (int place = 0; place < jobs.Length; place++)
        {
            window[place] = jobs[schedule.Order[place]];
        }
    }
}
