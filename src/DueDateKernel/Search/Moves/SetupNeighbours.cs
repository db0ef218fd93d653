namespace DueDateKernel.Search;

/// <summary>Neighbour lists: for each job, some that run at about its time and have a short set-up after it.</summary>
internal sealed class SetupNeighbours(SearchProblem<double> problem, MoveEvaluator evaluator)
{
    private const int Length = 10;
    private const int Looked = 96;

    private readonly int[] _lists = new int[problem.Count * Length];
    private readonly double[] _ends = new double[problem.Count];
    private readonly int[] _byEnd = new int[problem.Count];

    /// <summary>A job's neighbours, by rising set-up.</summary>
    public ReadOnlySpan<int> After(int job) => _lists.AsSpan(job * Length, Length);

    /// <summary>Fills the lists from the evaluator's current times.</summary>
    public void Find()
    {
        for (int job = 0; job < _byEnd.Length; job++)
        {
            (_byEnd[job], _ends[job]) = (job, evaluator[evaluator.Places[job].Machine].Jobs[evaluator.Places[job].Place].End);
        }

        Array.Sort(_ends, _byEnd);
        int looked = Math.Min(Looked, _byEnd.Length);
        Span<double> setups = stackalloc double[Length];
        for (int rank = 0; rank < _byEnd.Length; rank++)
        {
            Span<int> list = _lists.AsSpan(_byEnd[rank] * Length, Length);
            int family = problem.Machines.FamilyOf(_byEnd[rank]);
            list.Fill(_byEnd[(rank + 1) % _byEnd.Length]);
            setups.Fill(double.PositiveInfinity);
            int first = Math.Clamp(rank - (looked / 2), 0, _byEnd.Length - looked);
            for (int other = first; other < first + looked; other++)
            {
                // Of equal set-ups, the nearer job comes first.
                double setup = other == rank ? double.PositiveInfinity
                    : problem.Machines.Setup(family, _byEnd[other])
                    + (1e-9 * problem.TotalWork / problem.Count * Math.Abs(other - rank));
                int slot = Length;
                for (; slot > 0 && setup < setups[slot - 1]; slot--)
                {
                    (setups[Math.Min(slot, Length - 1)], list[Math.Min(slot, Length - 1)]) = (setups[slot - 1], list[slot - 1]);
                }

                if (slot < Length)
                {
                    (setups[slot], list[slot]) = (setup, _byEnd[other]);
                }
            }
        }

        evaluator.Work += 12L * looked * _byEnd.Length;
    }
}
