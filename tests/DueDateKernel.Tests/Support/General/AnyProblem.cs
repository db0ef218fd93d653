using System.Globalization;
using DueDateKernel.CompilerServices;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Support;

/// <summary>Draws problems from all meaningful combinations of linear rule, objective and job data.</summary>
internal static class AnyProblem
{
    private static readonly Rule[] Rules = [Rule.Con, Rule.Slk, Rule.Twk, Rule.Ppw, Rule.Given];

    /// <summary>The seed picks the rule and the objective in turn. Values are in <paramref name="parts"/> of a unit.</summary>
    public static Problem<Rational> Draw(int seed, int count, int parts = 1, bool hasZeros = false)
    {
        Random random = new(seed);
        (Rule rule, Objective objective) = (Rules[seed % 5], (Objective)(seed / 5 % 4));
        bool Coin(int odds = 2) => random.Next(odds) == 0;
        Rational Value(int most) => hasZeros && Coin(6) ? 0 : new Rational(random.Next(1, (most * parts) + 1), parts);
        Rational Cost(Setting setting, int most) => setting.Info().IsUsedBy(rule, objective) && Coin() ? Value(most) : 0;

        (bool hasReleases, bool hasArcs) = (objective != Objective.MaxDeviation && Coin(), Coin(3));
        (bool hasCosts, bool hasAgreed) = (Coin(), Coin());
        int room = objective == Objective.Earliness ? 14 : 7;
        Job<Rational> JobAt(int job) => new(Value(9))
        {
            Release = hasReleases ? Value(4 * count) : 0,
            After = hasArcs && job > 0 && Coin() ? [random.Next(1, job + 1).ToString(CultureInfo.InvariantCulture)] : null,
            Due = rule == Rule.Given || (hasAgreed && Coin(3))
                ? (objective == Objective.Earliness ? 3 * count : 1) + Value(room * count) : null,
            EarlinessCost = hasCosts && objective.Info().PricesEarliness ? Value(6) : null,
            TardinessCost = hasCosts && objective.Info().PricesTardiness ? Value(6) : null,
        };

        return new()
        {
            Jobs = [.. Enumerable.Range(0, count).Select(JobAt)],
            Rule = rule,
            Objective = objective,
            DueDateCost = Cost(Setting.DueDateCost, objective == Objective.MaxDeviation ? 1 : 2),
            KCost = Cost(Setting.KCost, 6 * count),
            QCost = Cost(Setting.QCost, count),
            KeepOrder = Coin(8),
            Preemption = objective == Objective.MaxTardiness && Coin(),
            FromRelease = rule is Rule.Twk or Rule.Ppw && Coin(),
            NonNegativeQ = objective == Objective.MaxDeviation && rule is Rule.Slk or Rule.Ppw && Coin(),
        };
    }

    public static IEnumerable<int> Predecessors<T>(Problem<T> problem, int job)
        where T : struct, INumber<T> =>
            (problem.Jobs[job].After ?? []).Select(id => int.Parse(id, CultureInfo.InvariantCulture) - 1);

    /// <summary>Solves by the general solver, even where a special class would take the problem. It is audited.</summary>
    public static Plan<T> Solve<T>(Problem<T> problem, SearchOptions<T> options = null)
        where T : struct, INumber<T> =>
            new ProblemData<T>(
                problem, DueDates.Classes, options?.Audit is null ? (options ?? new()) with { Audit = new() } : options)
                .SolveInGeneral(DueDates.Classes[^1]);

    /// <summary>The same, but null where no schedule exists. Any other has passed the verifier.</summary>
    public static Plan<T> TrySolve<T>(Problem<T> problem, SearchOptions<T> options = null)
        where T : struct, INumber<T>
    {
        try
        {
            Plan<T> plan = Solve(problem, options);
            Assert.Empty(Verifier.Verify(problem, plan).Violations);
            return plan;
        }
        catch (DueDateException error) when (error.Code == ErrorCode.Infeasible)
        {
            return null;
        }
    }
}
