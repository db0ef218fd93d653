using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>Finds a box that holds the best parameters for every sequence, the earliest promise among equals included.</summary>
internal static class ParameterRange
{
    public static ParameterBox<T> Of<T>(SearchProblem<T> problem, bool qMayBeNegative)
        where T : struct, INumber<T>
    {
        (T latest, AffineFunction<T> relief) = (problem.Machines.Ready.Aggregate(T.Zero, T.Max), AffineFunction<T>.Zero);
        for (int job = 0; job < problem.Count; job++)
        {
            AffineFunction<T> due = problem.Jobs[job].Due;
            latest = T.Max(latest, T.Max(problem.Releases[job], due.IsConstant ? due.Constant : T.Abs(due.Constant)));
            relief += problem.Jobs[job].LateRate * due with { Constant = T.Zero };
        }

        // Once due dates are this far from each other and from every release, more distance gains nothing.
        T horizon = T.CreateChecked(4) * (latest + problem.TotalWork);

        // A parameter that costs at least the tardiness that it could save stays at zero.
        bool weighsTardiness = problem.IsSum && !problem.HasDeadlines && !problem.HasFees;
        bool movesK = problem.DueDateSum.K > T.Zero && !(weighsTardiness && problem.KCost.Linear >= relief.K);
        bool movesQ = problem.DueDateSum.Q > T.Zero && !(weighsTardiness && problem.QCost.Linear >= relief.Q);
        T greatestK = movesK ? (horizon + problem.QOrigin) / LeastStep(problem) : T.Zero;

        // Otherwise, with no k, a common date rises at least to the first release, since every job is tardy until then.
        T leastQ = movesQ && problem.IsSum && !problem.HasFees && !movesK ? T.Zero
            : movesQ && qMayBeNegative ? -horizon - (greatestK * problem.KScale)
            : T.Zero - problem.QOrigin;
        return new(new(T.Zero, leastQ), new(greatestK, movesQ ? horizon : leastQ));
    }

    // The least that a unit of k moves a due date, or where earliness counts, two due dates apart.
    private static T LeastStep<T>(SearchProblem<T> problem)
        where T : struct, INumber<T>
    {
        T[] rates = [.. problem.Jobs.Select(job => job.Due.K).Where(rate => rate > T.Zero)];
        T least = rates.Min();
        if (problem.WaitingPays || problem.Shape.ForbidsIdleTime)
        {
            Array.Sort(rates);
            T indistinct = NumberType<T>.Epsilon * T.CreateChecked(1 << 20);
            for (int next = 1; next < rates.Length; next++)
            {
                T step = rates[next] - rates[next - 1];
                least = step > indistinct * rates[next] ? T.Min(least, step) : least;
            }
        }

        return least;
    }
}
