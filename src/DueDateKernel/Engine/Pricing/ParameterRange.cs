using DueDateKernel.Numerics;

namespace DueDateKernel.Engine;

/// <summary>Finds a box that holds the best parameters for every order, the earliest promise among equals included.</summary>
internal static class ParameterRange
{
    public static Box<T> Of<T>(GeneralProblem<T> problem)
        where T : struct, INumber<T>
    {
        (T latest, Plane<T> rates, Plane<T> relief) = (T.Zero, Plane<T>.Level(T.Zero), Plane<T>.Level(T.Zero));
        for (int job = 0; job < problem.Count; job++)
        {
            Plane<T> due = problem.Dues[job];
            latest = T.Max(latest, T.Max(problem.Releases[job], due.IsLevel ? due.Constant : T.Abs(due.Constant)));
            rates += due with { Constant = T.Zero };
            relief += problem.TardinessCosts[job] * due with { Constant = T.Zero };
        }

        // Once due dates are this far from each other and from every release, more distance gains nothing.
        T horizon = T.CreateChecked(4) * (latest + problem.TotalWork);

        // A parameter that costs at least the tardiness that it could save stays at zero.
        bool weighsTardiness = problem.Objective == Objective.EarlinessTardiness;
        bool movesK = rates.K > T.Zero && !(weighsTardiness && problem.KCost.Linear >= relief.K);
        bool movesQ = rates.Q > T.Zero && !(weighsTardiness && problem.QCost.Linear >= relief.Q);
        T greatestK = movesK ? (horizon + problem.QOrigin) / LeastStep(problem) : T.Zero;

        // Otherwise, with no k, a common date rises at least to the first release, since every job is tardy until then.
        T leastQ = movesQ && problem.IsSum && !movesK ? T.Zero
            : movesQ && problem.Input.QMayBeNegative ? -horizon - (greatestK * problem.LongestDuration)
            : T.Zero - problem.QOrigin;
        return new(new(T.Zero, leastQ), new(greatestK, movesQ ? horizon : leastQ));
    }

    // The least that a unit of k moves a due date, or where earliness counts, two due dates apart.
    private static T LeastStep<T>(GeneralProblem<T> problem)
        where T : struct, INumber<T>
    {
        T[] rates = [.. problem.Dues.Select(due => due.K).Where(rate => rate > T.Zero)];
        T least = rates.Min();
        if (problem.Objective != Objective.MaxTardiness)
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
