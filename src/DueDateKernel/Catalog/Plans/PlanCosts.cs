namespace DueDateKernel.Catalog;

/// <summary>What the parts of a plan cost.</summary>
internal static class PlanCosts
{
    // In doubles, a job that ends on its due date may miss it in the last digit.
    private const double Noise = 1e-14;

    public static List<CostTerm<T>> Terms<T>(Problem<T> problem, Plan<T> plan)
        where T : struct, INumber<T>
    {
        JobTable<T> jobs = JobTable<T>.Of(problem.Jobs);
        JobCosts<T> alphas = new CostColumn<T>(problem.EarlinessCost, jobs, JobField.EarlinessCost).Values;
        JobCosts<T> betas = problem.Objective == Objective.TardyJobs
            ? new CostColumn<T>(problem.TardyJobCost, jobs, JobField.TardyJobCost).Values
            : new CostColumn<T>(problem.TardinessCost, jobs, JobField.TardinessCost).Values;
        ReadOnlySpan<bool> isAgreed = problem.KeepsDueDates ? jobs.IsGiven(JobField.Due) : [];
        ReadOnlySpan<T> releases = jobs.Column(JobField.Release).Span;
        ReadOnlySpan<int> indices = plan.IndicesIn(problem);
        (T earliness, T tardiness, T worst, T leadTime, T setups) = (T.Zero, T.Zero, T.Zero, T.Zero, T.Zero);
        for (int position = 0; position < indices.Length; position++)
        {
            (ScheduledJob<T> row, int job) = (plan.Undated(position), indices[position]);
            (T early, T tardy) = Priced(problem, row, alphas[job], betas[job]);
            (earliness, tardiness, worst) = (earliness + early, tardiness + tardy, T.Max(worst, T.Max(early, tardy)));
            setups += row.Setup ?? T.Zero;
            if (problem.Rule == Rule.Dif && (isAgreed.IsEmpty || !isAgreed[job]))
            {
                T free = (releases.IsEmpty ? T.Zero : releases[job]) + problem.FreeLeadTime;
                leadTime += T.Max(T.Zero, row.Due.GetValueOrDefault() - free);
            }
        }

        List<CostTerm<T>> terms = problem.Objective switch
        {
            Objective.EarlinessTardiness => [new("earliness", earliness), new("tardiness", tardiness)],
            Objective.Earliness => [new("earliness", earliness)],
            Objective.MaxTardiness => [new("worst tardiness", worst)],
            Objective.MaxDeviation => [new("largest deviation", worst)],
            Objective.TardyJobs => [new("tardy jobs", tardiness)],
        };
        int dated = jobs.Count - isAgreed.Count(true);
        terms.AddRange(problem.ChosenParameters
            .Select(parameter => TermOf(problem, parameter.Info(), plan.Parameters[parameter], dated))
            .Append(new("lead time", problem.DueDateCost * leadTime))
            .Append(new("set-ups", problem.SetupCost * setups))
            .Where(term => !T.IsZero(term.Cost)));
        return terms;
    }

    /// <summary>What the earliness and the tardiness of one job cost.</summary>
    public static (T Early, T Tardy) Of<T>(Problem<T> problem, in ScheduledJob<T> row, in Job<T> job)
        where T : struct, INumber<T> => Priced(
            problem,
            row,
            job.EarlinessCost ?? problem.EarlinessCost,
            problem.Objective == Objective.TardyJobs
                ? job.TardyJobCost ?? problem.TardyJobCost
                : job.TardinessCost ?? problem.TardinessCost);

    /// <summary>A job's earliness and tardiness, without rounding noise.</summary>
    public static (T Early, T Tardy) Deviation<T>(in ScheduledJob<T> row)
        where T : struct, INumber<T> =>
        IsNoise(row.Earliness + row.Tardiness, row.Completion) ? (T.Zero, T.Zero) : (row.Earliness, row.Tardiness);

    public static bool IsTardy<T>(T completion, T? due)
        where T : struct, INumber<T> => due is { } date && completion > date && !IsNoise(completion - date, completion);

    private static bool IsNoise<T>(T miss, T completion)
        where T : struct, INumber<T> =>
        typeof(T) == typeof(double) && miss <= T.CreateChecked(Noise) * completion && !T.IsInteger(miss);

    private static (T Early, T Tardy) Priced<T>(Problem<T> problem, in ScheduledJob<T> row, T alpha, T beta)
        where T : struct, INumber<T>
    {
        (T early, T tardy) = Deviation(row);
        return problem.Objective switch
        {
            Objective.EarlinessTardiness => (alpha * early, beta * tardy),
            Objective.Earliness when problem.Eta is { } eta =>
                (T.CreateChecked(Math.Exp(Math.Log(double.CreateChecked(alpha)) + double.CreateChecked(eta * early))), T.Zero),
            Objective.Earliness => (alpha * early, T.Zero),
            Objective.MaxTardiness => (T.Zero, beta * tardy),
            Objective.MaxDeviation => (early, tardy),
            Objective.TardyJobs => (T.Zero, T.IsZero(tardy) ? T.Zero : beta),
        };
    }

    private static CostTerm<T> TermOf<T>(Problem<T> problem, ParameterInfo parameter, T value, int datedJobs)
        where T : struct, INumber<T>
    {
        ParameterCost<T> cost =
            new(problem.Number(parameter.Cost), parameter.SquaredCost is { } id ? problem.Number(id) : T.Zero);
        return new(parameter.Noun, T.CreateChecked(parameter.IsPaidByEachJob ? datedJobs : 1) * cost.At(value));
    }
}
