namespace DueDateKernel.Verification;

/// <summary>A parameter of the rule, as the verifier sees it.</summary>
/// <param name="Name">Its letter.</param>
/// <param name="Value">Its value.</param>
/// <param name="IsInRange">Whether it may have that value.</param>
/// <param name="Rate">Its cost, for each unit of the value.</param>
/// <param name="IsTime">Whether it is a time, and so rounds like one.</param>
internal readonly record struct StatedParameter<T>(string Name, T Value, bool IsInRange, T Rate, bool IsTime);

/// <summary>The due-date rules and the objectives, written out as they are defined.</summary>
/// <remarks>No switch has a catch-all, so a new rule or objective fails the build until it is defined here.</remarks>
internal readonly struct Definitions<T>(Problem<T> problem, Parameters<T> parameters)
    where T : struct, INumber<T>
{
    private readonly bool _keepsDueDates = problem.KeepsDueDates;

    /// <summary>Whether the jobs' costs add up, or only the largest counts; and what the objective asks of a schedule.</summary>
    public (bool Sums, bool ForbidsTardiness, bool ForbidsIdling) Demands => problem.Objective switch
    {
        Objective.EarlinessTardiness => (true, false, false),
        Objective.Earliness => (true, true, false),
        Objective.MaxTardiness => (false, false, false),
        Objective.MaxDeviation => (false, false, true),
        Objective.TardyJobs => (true, false, false),
    };

    /// <summary>The cost of a unit of set-up time.</summary>
    public T SetupCost => Demands.Sums ? problem.SetupCost : T.Zero;

    /// <summary>Whether the cost jumps at the due date.</summary>
    public bool CountsTardyJobs => problem.Objective == Objective.TardyJobs;

    private bool HasWidth =>
        problem is { WindowCost: not null, Rule: Rule.Con or Rule.Slk, Objective: Objective.EarlinessTardiness };

    /// <summary>The times between which a job is neither early nor tardy. An agreed date stands under any rule.</summary>
    public (T From, T Due) Window(Job<T> job, in ScheduledJob<T> row)
    {
        if (IsAgreed(job) && job.Due is { } agreed)
        {
            return (T.Min(job.DueFrom ?? agreed, agreed), agreed);
        }

        T origin = problem.FromRelease ? job.Release : T.Zero;
        T date = problem.Rule switch
        {
            Rule.Con => parameters.D,
            Rule.Slk => job.Release + job.Duration + parameters.Q,
            Rule.Twk => origin + (parameters.K * job.Duration),
            Rule.TwkPower => T.IsZero(parameters.K)
                ? T.Zero
                : parameters.K * Irrational(Math.Pow(Real(job.Duration), Real(parameters.C))),
            Rule.Ppw => origin + ((parameters.K * job.Duration) + parameters.Q),
            Rule.Given => throw new InvalidOperationException("A job without its given due date has passed the audit."),
            Rule.Dif => T.Max(T.Zero, row.Due ?? BestOwnDate(job, row.Completion)),
        };
        return (date, HasWidth ? date + parameters.W : date);
    }

    /// <summary>The parameters of the rule. There are none when every job has an agreed date.</summary>
    public StatedParameter<T>[] RuleParameters()
    {
        int dated = _keepsDueDates ? problem.Jobs.Count(job => job.Due is null) : problem.Jobs.Count;
        (T d, T k, T q, T c) = (parameters.D, parameters.K, parameters.Q, parameters.C);
        bool hasFreeQ = problem.Objective == Objective.MaxDeviation && !problem.NonNegativeQ;
        StatedParameter<T> factor = new("k", k, k >= T.Zero, problem.KCost + (problem.KSquaredCost * k), IsTime: false);
        StatedParameter<T> slack = new("q", q, hasFreeQ || q >= T.Zero, problem.QCost + (problem.QSquaredCost * q), IsTime: true);
        StatedParameter<T>[] width = HasWidth
            ? [new("w", parameters.W, parameters.W >= T.Zero, T.CreateChecked(dated) * problem.WindowCost!.Value, IsTime: true)]
            : [];
        return (dated == 0 && problem.Jobs.Count > 0 ? Rule.Given : problem.Rule) switch
        {
            Rule.Con => [new("d", d, d >= T.Zero, T.CreateChecked(dated) * problem.DueDateCost, IsTime: true), .. width],
            Rule.Slk => [slack, .. width],
            Rule.Twk => [factor],
            Rule.TwkPower => [factor, new("c", c, c >= T.One && c <= problem.CMax, problem.CCost, IsTime: false)],
            Rule.Ppw => [factor, slack],
            Rule.Given or Rule.Dif => [],
        };
    }

    /// <summary>What a job costs, and the most that a unit of time more or less would change that.</summary>
    public (T Cost, T Rate) JobCost(Job<T> job, T completion, (T From, T Due) window)
    {
        (T from, T due) = window;
        T earliness = from > completion ? from - completion : T.Zero;
        T tardiness = completion > due ? completion - due : T.Zero;
        T alpha = job.EarlinessCost ?? problem.EarlinessCost;
        T beta = job.TardinessCost ?? problem.TardinessCost;
        (T cost, T rate) = problem.Objective switch
        {
            Objective.EarlinessTardiness => ((alpha * earliness) + (beta * tardiness), T.Max(alpha, beta)),
            Objective.Earliness when problem.Eta is { } eta => Exponential(alpha, eta, earliness),
            Objective.Earliness => (alpha * earliness, alpha),
            Objective.MaxTardiness => (beta * tardiness, beta),
            Objective.MaxDeviation => (T.Abs(completion - due), T.One),
            Objective.TardyJobs => (completion > due ? job.TardyJobCost ?? problem.TardyJobCost : T.Zero, T.Zero),
        };
        return problem.Rule == Rule.Dif && !IsAgreed(job)
            ? (cost + (problem.DueDateCost * T.Max(T.Zero, due - job.Release - problem.FreeLeadTime)), rate + problem.DueDateCost)
            : (cost, rate);
    }

    private bool IsAgreed(Job<T> job) => _keepsDueDates && job.Due is not null;

    // A schedule that states no date under 'dif' is given the cheapest.
    private T BestOwnDate(Job<T> job, T completion) =>
        Demands.ForbidsTardiness || problem.DueDateCost < (job.TardinessCost ?? problem.TardinessCost)
            ? completion
            : T.Min(completion, job.Release + problem.FreeLeadTime);

    // α goes into the exponent, because a small α can bring an overflowing exponential back into range.
    private static (T Cost, T Rate) Exponential(T alpha, T eta, T earliness)
    {
        T cost = Irrational(Math.Exp(Math.Log(Real(alpha)) + Real(eta * earliness)));
        return (cost, eta * cost);
    }

    private static double Real(T value) => double.CreateChecked(value);

    private static T Irrational(double value) => T.CreateChecked(value);
}
