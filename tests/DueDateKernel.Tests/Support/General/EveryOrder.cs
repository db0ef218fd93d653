namespace DueDateKernel.Tests.Support;

/// <summary>
/// Exhaustive search for any combination with linear costs: a linear programme for every order, from the definitions.
/// </summary>
internal static class EveryOrder
{
    private const int K = 0;
    private const int Q = 1;
    private const int MinusQ = 2;
    private const int Height = 3;

    // So small that it only ever settles a tie.
    private static readonly Rational Tilt = new(1, 100_000_000);

    /// <summary>The optimum and the least sum of due dates that reaches it, or null if there is no schedule.</summary>
    public static (Rational Cost, Rational DueSum)? Best(Problem<Rational> problem) =>
        (problem.KeepOrder ? [[.. Enumerable.Range(0, problem.Jobs.Count)]] : Permutations.Of(problem.Jobs.Count))
            .Where(order => order.All(job => AnyProblem.Predecessors(problem, job).All(order[..order.IndexOf(job)].Contains)))
            .Min(order => Price(problem, order));

    private static (Rational Cost, Rational DueSum)? Price(Problem<Rational> problem, int[] order)
    {
        (int count, Rule rule, Objective objective) = (order.Length, problem.Rule, problem.Objective);
        bool isSum = objective is Objective.EarlinessTardiness or Objective.Earliness;
        int variables = 4 + (2 * count);
        LinearProgramme programme = new(variables);
        (Rational[] costs, Rational[] dueSum, Rational fixedDues) = (new Rational[variables], new Rational[variables], 0);
        (costs[K], costs[Q], costs[Height]) = (problem.KCost, problem.QCost, 1);
        Rational[] interrupted = problem.Preemption && !problem.KeepOrder ? RunByPriority(problem, order) : null;
        for (int place = 0; place < count; place++)
        {
            Job<Rational> job = problem.Jobs[order[place]];
            (int end, int own) = (4 + place, isSum ? 4 + count + place : Height);
            Rational k = job.Due is null && rule is Rule.Twk or Rule.Ppw ? job.Duration : 0;
            Rational q = job.Due is null && rule != Rule.Twk ? 1 : 0;
            Rational minusQ = objective == Objective.MaxDeviation && rule != Rule.Con && !problem.NonNegativeQ ? -q : 0;
            Rational rest = job.Due ?? (rule == Rule.Slk ? job.Release + job.Duration : problem.FromRelease ? job.Release : 0);
            (dueSum[K], dueSum[Q], fixedDues) = (dueSum[K] + k, dueSum[Q] + q, fixedDues + rest);
            (costs[own], costs[Q]) = (1, costs[Q] + (q * problem.DueDateCost));

            programme.AtLeast(interrupted?[order[place]] ?? job.Release + job.Duration, (end, 1));
            if (place > 0 && interrupted is null)
            {
                programme.AtLeast(job.Duration, (end, 1), (end - 1, -1));
            }

            if (objective == Objective.MaxDeviation)
            {
                programme.AtLeast(-job.Duration, place > 0 ? [(end, -1), (end - 1, 1)] : [(end, -1)]);
            }

            // weight · own ≥ rate · (completion − due)
            void Pays(Rational rate, Rational weight) =>
                programme.AtLeast(
                    -rate * rest, (own, weight), (end, -rate), (K, rate * k), (Q, rate * q), (MinusQ, rate * minusQ));
            Pays(objective == Objective.MaxTardiness ? 0 : -(job.EarlinessCost ?? problem.EarlinessCost), 1);
            Pays(job.TardinessCost ?? problem.TardinessCost, objective == Objective.Earliness ? 0 : 1);
        }

        Rational tilt = objective == Objective.MaxDeviation ? 0 : Tilt;
        Rational[] values = programme.Minimise([.. costs.Zip(dueSum, (cost, due) => cost + (tilt * due))]);
        Rational Total(Rational[] factors) =>
            factors.Zip(values).Aggregate(Rational.Zero, (sum, pair) => sum + (pair.First * pair.Second));
        return values is null ? null : (Total(costs), fixedDues + Total(dueSum));
    }

    private static Rational[] RunByPriority(Problem<Rational> problem, int[] order) => ByPriority.Completions(
        order,
        [.. problem.Jobs.Select(job => job.Duration)],
        [.. problem.Jobs.Select(job => job.Release)],
        job => AnyProblem.Predecessors(problem, job));
}
