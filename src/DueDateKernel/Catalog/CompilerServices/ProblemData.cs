using System.ComponentModel;
using System.Diagnostics;
using DueDateKernel.Catalog;
using DueDateKernel.Diagnostics;
using DueDateKernel.Rules;

namespace DueDateKernel.CompilerServices;

/// <summary>For generated dispatch: a checked <see cref="Problem{T}"/>, laid out as the solvers take it.</summary>
/// <typeparam name="T">The number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProblemData<T>
    where T : struct, INumber<T>
{
    private readonly long _started;
    private readonly long _measured = SolveMetrics.Start();
    private readonly SearchOptions<T>? _options;
    private readonly IReadOnlyList<ProblemClass> _classes;
    private readonly JobColumns<T> _jobs;
    private readonly ProblemFeatures _features;
    private PooledArray<long> _words;
    private PooledArray<T> _numbers;
    private PooledArray<int> _order;
    private PooledArray<int> _machines;
    private PooledArray<T> _starts;
    private PooledArray<T> _completions;
    private PooledArray<T> _dueDates;

    /// <summary>Checks a problem and finds what its data holds.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="classes">The classes on offer, of which a refusal names the nearest.</param>
    /// <param name="options">Limits for a search.</param>
    /// <exception cref="DueDateException">The problem is malformed, or has a setting that it does not use.</exception>
    public ProblemData(Problem<T> problem, IReadOnlyList<ProblemClass> classes, SearchOptions<T>? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(classes);
        (Problem, _classes, _options) = (problem, classes, options);
        _started = options?.TimeLimit is null ? 0 : Stopwatch.GetTimestamp();
        _jobs = new(problem);
        Rule = _jobs.AgreedCount > 0 && _jobs.AgreedCount == Durations.Length && classes is [.., { Family: not null }]
            ? Rule.Given
            : problem.Rule;
        _features = FeaturesOf(problem, _jobs) & ~ClassRules.Meaningless(Rule, problem.Objective);
        if (!IsOffered() || (Shop is not null && !problem.TakesShop))
        {
            throw Unsupported();
        }

        if (ProblemChecks.FindUnused(problem, _jobs.Table) is { } unused)
        {
            throw Refusals.Unused(problem.Rule, problem.Objective, unused.Name, unused.Job).WithIds(problem.IdOf);
        }
    }

    /// <summary>The problem.</summary>
    public Problem<T> Problem { get; }

    /// <summary>The rule to solve by: the problem's, or <see cref="Rule.Given"/> if that leaves no job to date.</summary>
    public Rule Rule { get; }

    /// <summary>Limits for a search, less the time that checking and laying out the problem has taken.</summary>
    public SearchOptions<T>? Options => _options?.TimeLimit is { Ticks: > 0 } limit
        ? _options with { TimeLimit = TimeSpan.FromTicks(Math.Max(0, (limit - Stopwatch.GetElapsedTime(_started)).Ticks)) }
        : _options;

    /// <summary>The same for a direct method, whose optimum is no worse than any order to start from.</summary>
    public SearchOptions<T>? OptionsWithoutStartOrder =>
        _options?.StartOrder is null ? Options : Options! with { StartOrder = null };

    /// <summary>The duration of each job.</summary>
    public ReadOnlySpan<T> Durations => _jobs.Durations;

    /// <summary>The release of each job; empty if all are zero.</summary>
    public ReadOnlySpan<T> Releases => _jobs.Releases;

    /// <summary>The given or agreed due date of each job; empty if none has one.</summary>
    public ReadOnlySpan<T> DueDates => _jobs.DueDates;

    /// <summary>The arcs, if there are any.</summary>
    public PrecedenceGraph? Precedence => _jobs.Precedence;

    /// <summary>The machines and the set-ups, unless there is one plain machine without set-ups.</summary>
    public Shop<T>? Shop => _jobs.Shop is { IsPlain: false } shop ? shop : null;

    /// <summary>The cost of each job's being tardy.</summary>
    public JobCosts<T> TardyJobCosts => _jobs.TardyJobCosts.Values;

    /// <summary>The cost of any job's being tardy, unless they differ.</summary>
    public T? TardyJobCost => _jobs.TardyJobCosts.Common;

    /// <summary>The α of each job.</summary>
    public JobCosts<T> EarlinessCosts => _jobs.EarlinessCosts.Values;

    /// <summary>The β of each job.</summary>
    public JobCosts<T> TardinessCosts => _jobs.TardinessCosts.Values;

    /// <summary>The α of all jobs, unless they differ.</summary>
    public T? EarlinessCost => _jobs.EarlinessCosts.Common;

    /// <summary>The β of all jobs, unless they differ.</summary>
    public T? TardinessCost => _jobs.TardinessCosts.Common;

    /// <summary>Room for the schedule.</summary>
    public Schedule<T> Schedule => field ??= new(
        Durations.Length,
        _order.Take(Durations.Length),
        _starts.Take(Durations.Length),
        _completions.Take(Durations.Length),
        _dueDates.Take(Durations.Length),
        Problem.Preemption && !Releases.IsEmpty)
    {
        MachineArray = _machines.Take(Shop is { MachineCount: > 1 } ? Durations.Length : 0),
    };

    /// <summary>Solves a few bare durations under <see cref="Rule.Con"/> without laying them out, and no other problem.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="con">The class of a common due date with no features.</param>
    public static Plan<T>? SolveIfShort(Problem<T> problem, ProblemClass con)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return ShortSolve<T>.TrySolve(problem, con);
    }

    /// <summary>Whether a class with the problem's rule and objective, and with these features, covers the data.</summary>
    public bool Fits(ProblemFeatures offered) =>
        ClassRules.Misfits(Problem.Objective, FeaturesFor(offered), offered) == ProblemFeatures.None;

    /// <summary>The index of the first class of a family that covers the problem.</summary>
    /// <exception cref="DueDateException">There is none.</exception>
    public int ChooseInFamilies()
    {
        for (int index = 0; index < _classes.Count; index++)
        {
            if (_classes[index] is { Family: not null } offered && IsOfPair(offered) && Fits(offered.Features))
            {
                return index;
            }
        }

        throw Unsupported();
    }

    /// <summary>Solves the problem as one of the classes of <see cref="GeneralSolver"/>.</summary>
    public Plan<T> SolveInGeneral(ProblemClass problemClass)
    {
        Problem<T> costs = Rule == Problem.Rule ? Problem : new() { Jobs = [] };
        ProblemSpans<T> problem = new()
        {
            Rule = Rule,
            Objective = Problem.Objective,
            Features = _features,
            Durations = Durations,
            Releases = Releases,
            DueDates = DueDates,
            HasDueDate = _jobs.HasDueDate,
            DueFroms = _jobs.DueFroms,
            Precedence = Precedence,
            Shop = Shop,
            EarlinessCost = EarlinessCosts,
            TardinessCost = TardinessCosts,
            TardyJobCost = TardyJobCosts,
            DueDateCost = costs.DueDateCost,
            KCost = new(costs.KCost, costs.KSquaredCost),
            QCost = new(costs.QCost, costs.QSquaredCost),
            WindowCost = costs.ChoosesWidth ? costs.WindowCost : null,
            FreeLeadTime = costs.FreeLeadTime,
        };
        return ToPlan(problemClass, GeneralSolver.Solve(problem, Schedule, Options));
    }

    /// <summary>The error for a problem that no class on offer fits.</summary>
    public DueDateException Unsupported() => Refusal().Unsupported();

    /// <summary>The error for asking a class without a trade-off front for one.</summary>
    /// <param name="found">The class of the problem.</param>
    /// <param name="offered">A class that has a front.</param>
    public DueDateException NoFront(ProblemClass found, ProblemClass offered) => Refusal().NoFront(found, offered);

    /// <summary>Joins a solution with the <see cref="Schedule"/> that its solver wrote.</summary>
    public Plan<T> ToPlan(ProblemClass problemClass, Solution<T> solution)
    {
        JobTable<T>? agreed = _jobs.AgreedCount == Durations.Length ? _jobs.Table : null;
        PlanDates<T>? dates = Problem.Calendar is { } calendar ? new(calendar, agreed) { Windows = _jobs.Table } : null;
        dates?.Check(Schedule);
        PlannedJobs<T> rows = new(Schedule, Durations.Length, solution.PieceCount, _jobs.Table?.Ids ?? default, _jobs.Shop)
        {
            Dates = dates,
            DueFroms = PlanWindows.Beginnings(Problem, _jobs, solution.Parameters),
        };
        Plan<T> plan = new(problemClass.With(_features), solution, rows)
        {
            Rule = Problem.Rule,
            ChoosesWidth = Problem.ChoosesWidth,
            Unit = Problem.Unit,
            Warnings = new PlanWarnings<T>(Problem, _jobs, Schedule, rows, solution.Parameters).Find(),
        };
        _jobs.Release();
        _words.Return();
        _numbers.Return();
        _order.Return();
        _machines.Return();
        _starts.Return();
        _completions.Return();
        _dueDates.Return();
        SolveMetrics.Stop(_measured, problemClass.Name, solution.Status);
        return plan;
    }

    /// <summary>Pooled memory for the solver, which <see cref="ToPlan"/> gives back.</summary>
    public Scratch<T> RentScratch(WorkspaceSize size) => new(_words.Take(size.Words), _numbers.Take(size.Numbers));

    /// <summary>Runs code that needs exp or pow, which a method generic in any number type cannot call directly.</summary>
    /// <typeparam name="TResult">What both functions return when their number type is <typeparamref name="T"/>.</typeparam>
    /// <exception cref="DueDateException">The number type is neither of the two.</exception>
    public TResult InFloatingPoint<TResult>(
        Func<ProblemData<double>, object> inDouble, Func<ProblemData<float>, object> inSingle) => (TResult)(this switch
        {
            ProblemData<double> data => inDouble(data),
            ProblemData<float> data => inSingle(data),
            _ => throw Refusal().Irrational(),
        });

    /// <summary>What to throw in place of a solver's exception, or <see langword="null"/> to let it pass.</summary>
    public DueDateException? Explain(Exception error) => error switch
    {
        DueDateException { Jobs.Count: > 0 } refusal => refusal.WithIds(Problem.IdOf),
        OverflowException => new(
            ErrorCode.Overflow,
            "A time or a cost is too large for the number type. Scale down the durations or the costs, or use Rational.",
            "problem",
            error),
        _ => null,
    };

    private static ProblemFeatures FeaturesOf(Problem<T> problem, JobColumns<T> jobs)
    {
        bool Uses(Setting setting) => ClassRules.Uses(problem.Rule, problem.Objective, setting);
        static ProblemFeatures If(bool present, ProblemFeatures feature) => present ? feature : ProblemFeatures.None;

        bool mayBeEarly = problem.Rule != Rule.Dif || jobs.AgreedCount > 0;
        return If(jobs.Releases.Length > 0, ProblemFeatures.Releases)
            | If(jobs.Precedence is not null, ProblemFeatures.Precedence)
            | If(jobs.HaveEqualDurations, ProblemFeatures.EqualDurations)
            | If(mayBeEarly && Uses(Setting.EarlinessCost) && jobs.EarlinessCosts.Common is null, ProblemFeatures.JobCosts)
            | If(Uses(Setting.TardyJobCost) && jobs.TardyJobCosts.Common is null, ProblemFeatures.JobCosts)
            | If(Uses(Setting.TardinessCost) && jobs.TardinessCosts.Common is null, ProblemFeatures.JobCosts)
            | If(jobs.AgreedCount > 0, ProblemFeatures.AgreedDates)
            | If(jobs.HaveWindows, ProblemFeatures.AgreedWindows)
            | (jobs.Shop?.Features ?? ProblemFeatures.None)
            | ProblemChecks.FeaturesOfSettings(problem)
            | If(problem.Objective != Objective.MaxTardiness && !T.IsZero(problem.KCost), ProblemFeatures.FactorCost);
    }

    private bool IsOfPair(ProblemClass offered) => offered.Rule == Rule && offered.Objective == Problem.Objective;

    private bool IsOffered()
    {
        for (int index = 0; index < _classes.Count; index++)
        {
            if (IsOfPair(_classes[index]))
            {
                return true;
            }
        }

        return false;
    }

    // Recognising a series-parallel order is real work, so only a class that depends on it asks.
    private ProblemFeatures FeaturesFor(ProblemFeatures offered) =>
        offered.HasFlag(ProblemFeatures.SeriesParallel) && Precedence is { IsSeriesParallel: true }
            ? (_features & ~ProblemFeatures.Precedence) | ProblemFeatures.SeriesParallel
            : _features;

    private Refusals Refusal() => new(Rule, Problem.Objective, FeaturesFor, _classes);
}
