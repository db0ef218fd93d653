using DueDateKernel.Numerics;
using DueDateKernel.Rules;
using static DueDateKernel.Tests.Support.HardClass;

namespace DueDateKernel.Tests.Support;

/// <summary>A seeded instance of a hard class, rich in zeros and ties, with the call that solves it.</summary>
internal sealed class HardCase<T>
    where T : struct, INumber<T>
{
    public HardCase(HardClass kind, int count, int seed)
    {
        (Kind, Data) = (kind, new((seed * (count + 1)) + count, count));
        Random random = Data.Random;
        (Alphas, Betas, Dues) = (Data.Costs(), Data.Costs(), [.. random.Draw<T>(5 * count, count).Select(due => due - 2)]);
        (Alpha, Beta, Gamma) = (Data.Cost(), Data.Cost(), Data.Cost(3));
        KCost = new(Data.Cost(random.Next(2) == 0 ? 20 : 20 * count), kind != TwkFactorCost && seed % 3 == 1 ? Data.Cost() : 0);
        QCost = new(Data.Cost(), kind != SlkEarliness && !NumberType<T>.IsInteger && seed % 4 == 1 ? Data.Cost(2) : 0);
        if (kind is not (ConJobCosts or ConPrecedence or SlkEarliness or TwkFactorCost))
        {
            Data.R = random.Draw<T>(random.Next(1, 5) * count, count);
        }

        if (kind is not (ConRelease or ConJobCosts or TwkFactorCost))
        {
            Data.Arcs = RandomOrders.Any(random, count, Math.Min(0.4, random.Next(5) / (double)Math.Max(count, 1)));
        }
    }

    /// <summary>The classes that the number type can serve.</summary>
    public static IEnumerable<HardClass> Kinds => Enum.GetValues<HardClass>().Where(
        kind => kind < TwkFactorCost || !NumberType<T>.IsInteger);

    public HardClass Kind { get; }

    public SmallCase<T> Data { get; }

    public Rational[] Alphas { get; set; }

    public Rational[] Betas { get; set; }

    public Rational[] Dues { get; }

    public Rational Alpha { get; set; }

    public Rational Beta { get; set; }

    public Rational Gamma { get; set; }

    public ParameterCost<Rational> KCost { get; set; }

    public ParameterCost<Rational> QCost { get; set; }

    public Problem<T> Problem => Kind switch
    {
        ConRelease => Data.Problem(Rule.Con, Objective.EarlinessTardiness) with
        {
            EarlinessCost = Alpha.As<T>(),
            TardinessCost = Beta.As<T>(),
            DueDateCost = Gamma.As<T>(),
        },
        ConJobCosts or ConPrecedence =>
            Data.Problem(Rule.Con, Objective.EarlinessTardiness, Alphas, Betas) with { DueDateCost = Gamma.As<T>() },
        SlkEarliness => Data.Problem(Rule.Slk, Objective.Earliness, Alphas) with { QCost = Q.Linear },
        TwkFactorCost => Data.Problem(Rule.Twk, Objective.EarlinessTardiness, Alphas, Betas) with { KCost = K.Linear },
        SlkUninterrupted => MaxTardiness(Rule.Slk) with { QCost = Q.Linear, QSquaredCost = Q.Squared },
        GivenUninterrupted => MaxTardiness(Rule.Given),
        TwkFromRelease => FromRelease(Rule.Twk),
        _ => FromRelease(Rule.Ppw) with { QCost = Q.Linear, QSquaredCost = Q.Squared },
    };

    private ParameterCost<T> K => new(KCost.Linear.As<T>(), KCost.Squared.As<T>());

    private ParameterCost<T> Q => new(QCost.Linear.As<T>(), QCost.Squared.As<T>());

    public Solution<T> Solve(SearchOptions<T>? options = null)
    {
        options = (options ?? new()) with { Audit = options?.Audit ?? new() };
        (T[] p, T[] r, PrecedenceGraph? graph, Schedule<T> schedule) = (Data.Durations, Data.Releases, Data.Graph, Data.Schedule);
        (T[] alphas, T[] betas, T beta, T gamma) = (Alphas.As<T>(), Betas.As<T>(), Beta.As<T>(), Gamma.As<T>());
        return Kind switch
        {
            ConRelease => ConReleaseSolver.Solve(p, r, Alpha.As<T>(), beta, gamma, schedule, options),
            ConJobCosts => ConJobCostsSolver.Solve(p, alphas, betas, gamma, schedule, options),
            ConPrecedence => ConPrecedenceSolver.Solve(p, graph, alphas, betas, gamma, schedule, options),
            SlkEarliness => SlkEarlinessAnyGraphSolver.Solve(p, graph, alphas, Q.Linear, schedule, options),
            SlkUninterrupted => SlkUninterruptedSolver.Solve(p, r, graph, beta, Q, schedule, options),
            GivenUninterrupted => GivenUninterruptedSolver.Solve(p, r, Dues.As<T>(), graph, beta, schedule, options),
            TwkFactorCost => TwkFactorCostSolver.Solve(p, alphas, betas, K.Linear, schedule, options),
            TwkFromRelease => TwkFromReleaseSolver.Solve(p, r, graph, beta, K, schedule, options),
            _ => PpwFromReleaseSolver.Solve(p, r, graph, beta, K, Q, schedule, options),
        };
    }

    public void ExpectValid(Solution<T> solution) => Expect.Valid(Problem, solution, Data.Schedule, ToString());

    public void ExpectOptimal(Rational optimum, Solution<T> solution) => Expect.Optimal(
        optimum, Problem, solution, Data.Schedule, ToString());

    public override string ToString() => $"{Kind}. {(Data.Count > 30 ? $"{Data.Count} jobs" : Data)}";

    private Problem<T> MaxTardiness(Rule rule) =>
        Data.Problem(rule, Objective.MaxTardiness, dues: rule == Rule.Given ? Dues : null) with
        {
            TardinessCost = Beta.As<T>(),
            Preemption = false,
        };

    private Problem<T> FromRelease(Rule rule) =>
        MaxTardiness(rule) with { FromRelease = true, Preemption = true, KCost = K.Linear, KSquaredCost = K.Squared };
}
