namespace DueDateKernel.Tests.Support;

internal static class ByPriority
{
    /// <summary>The completions, by job, when each job in turn takes the earliest time that those before it left free.</summary>
    public static Rational[] Completions(int[] priority, Rational[] p, Rational[] r, Func<int, IEnumerable<int>> predecessors)
    {
        Rational[] ends = new Rational[priority.Length];

        // The machine is busy throughout each of these, with the job itself or with one that interrupts it.
        List<(Rational Start, Rational End)> busy = [];
        foreach (int job in priority)
        {
            Rational start = predecessors(job).Select(other => ends[other]).Append(r[job]).Max();
            (Rational clock, Rational left) = (start, p[job]);
            foreach ((Rational from, Rational to) in busy.Order().Where(span => span.End > start))
            {
                if (clock + left > from && left > 0)
                {
                    (left, clock) = (left - Rational.Max(0, from - clock), Rational.Max(clock, to));
                }
            }

            busy.Add((start, ends[job] = clock + left));
        }

        return ends;
    }
}
