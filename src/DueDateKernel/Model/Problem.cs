namespace DueDateKernel;

/// <summary>A whole problem as plain data: the jobs, the due-date rule, the objective and the costs.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial record Problem<T>
    where T : struct, INumber<T>
{
    private SettingValues<T> _values = SettingValues<T>.Defaults;

    /// <summary>The jobs.</summary>
    public required IReadOnlyList<Job<T>> Jobs { get; init; }

    /// <summary>How due dates are made.</summary>
    public Rule Rule { get; init; }

    /// <summary>What is minimised.</summary>
    public Objective Objective { get; init; }

    /// <summary>α, the cost of a unit of earliness. The default is 1.</summary>
    public T EarlinessCost { get => _values[Setting.EarlinessCost]; init => _values.Set(Setting.EarlinessCost, value); }

    /// <summary>β, the cost of a unit of tardiness. The default is 1.</summary>
    public T TardinessCost { get => _values[Setting.TardinessCost]; init => _values.Set(Setting.TardinessCost, value); }

    /// <summary>The cost of a tardy job under <see cref="Objective.TardyJobs"/>. The default is 1.</summary>
    public T TardyJobCost { get => _values[Setting.TardyJobCost]; init => _values.Set(Setting.TardyJobCost, value); }

    /// <summary>
    /// γ, the cost of a unit of the common due date, or of lead time under <see cref="Rule.Dif"/>, paid once for each job.
    /// </summary>
    public T DueDateCost { get => _values[Setting.DueDateCost]; init => _values.Set(Setting.DueDateCost, value); }

    /// <summary>The cost of k.</summary>
    public T KCost { get => _values[Setting.KCost]; init => _values.Set(Setting.KCost, value); }

    /// <summary>The cost of k², under <see cref="Objective.MaxTardiness"/>.</summary>
    public T KSquaredCost { get => _values[Setting.KSquaredCost]; init => _values.Set(Setting.KSquaredCost, value); }

    /// <summary>The cost of q.</summary>
    public T QCost { get => _values[Setting.QCost]; init => _values.Set(Setting.QCost, value); }

    /// <summary>The cost of q², under <see cref="Objective.MaxTardiness"/>.</summary>
    public T QSquaredCost { get => _values[Setting.QSquaredCost]; init => _values.Set(Setting.QSquaredCost, value); }

    /// <summary>The cost of the exponent c.</summary>
    public T CCost { get => _values[Setting.CCost]; init => _values.Set(Setting.CCost, value); }

    /// <summary>The largest exponent c. The default is 4.</summary>
    public T CMax { get => _values[Setting.CMax]; init => _values.Set(Setting.CMax, value); }

    /// <summary>η, which is positive and turns <see cref="Objective.Earliness"/> into Σ α·exp(η·E).</summary>
    public T? Eta { get => IsSet(Setting.Eta) ? _values[Setting.Eta] : null; init => _values.Set(Setting.Eta, value); }

    /// <summary>
    /// δ, the cost of a unit of the window's width, paid once for each job. With one, the date of <see cref="Rule.Con"/> or
    /// <see cref="Rule.Slk"/> opens a window, and the solver chooses its width too.
    /// </summary>
    public T? WindowCost
    {
        get => IsSet(Setting.WindowCost) ? _values[Setting.WindowCost] : null;
        init => _values.Set(Setting.WindowCost, value);
    }

    /// <summary>How long after its release a job may be due at no cost, under <see cref="Rule.Dif"/>.</summary>
    public T FreeLeadTime { get => _values[Setting.FreeLeadTime]; init => _values.Set(Setting.FreeLeadTime, value); }

    /// <summary>The machines, or <see langword="null"/> for one, called <c>1</c>, that is free from time 0.</summary>
    public IReadOnlyList<Machine<T>>? Machines { get; init; }

    /// <summary>The set-up before a job, unless its family, <see cref="Setups"/> or the job itself gives another.</summary>
    public T Setup { get => _values[Setting.Setup]; init => _values.Set(Setting.Setup, value); }

    /// <summary>The set-ups from one family to another. A pair that is not listed takes the job's or the problem's.</summary>
    public IReadOnlyList<Changeover<T>>? Setups { get; init; }

    /// <summary>The cost of a unit of set-up time, under any objective but a maximum.</summary>
    public T SetupCost { get => _values[Setting.SetupCost]; init => _values.Set(Setting.SetupCost, value); }

    /// <summary>Whether a job may be interrupted and resumed.</summary>
    public bool Preemption { get => IsSet(Setting.Preemption); init => _values.Turn(Setting.Preemption, value); }

    /// <summary>Whether the jobs must run in the order of the list.</summary>
    public bool KeepOrder { get => IsSet(Setting.KeepOrder); init => _values.Turn(Setting.KeepOrder, value); }

    /// <summary>Whether <see cref="Rule.Twk"/> and <see cref="Rule.Ppw"/> add a job's release to its due date.</summary>
    public bool FromRelease { get => IsSet(Setting.FromRelease); init => _values.Turn(Setting.FromRelease, value); }

    /// <summary>Whether q must not be negative under <see cref="Objective.MaxDeviation"/>, where it is otherwise free.</summary>
    public bool NonNegativeQ { get => IsSet(Setting.NonNegativeQ); init => _values.Turn(Setting.NonNegativeQ, value); }

    /// <summary>The safety margin that a quote adds to an order's earliest date.</summary>
    public T Buffer { get => _values[Setting.Buffer]; init => _values.Set(Setting.Buffer, value); }

    /// <summary>What the times count, if that is known. It is that of the <see cref="Calendar"/> if there is one.</summary>
    public TimeUnit? Unit { get => field ?? Calendar?.Unit; init; }

    /// <summary>The calendar in whose working time the times are given. With one, the plan's jobs have dates too.</summary>
    public WorkingCalendar? Calendar { get; init; }

    /// <summary>One bit for each number or switch that is not at its default.</summary>
    internal uint SettingsSet => _values.Changed;

    /// <summary>Whether the answer needs exp or pow, which no fraction holds.</summary>
    internal bool NeedsFloatingPoint => IsSet(Setting.Eta) || Rule == Rule.TwkPower;

    /// <summary>
    /// Whether the jobs' own due dates count. Under a rule that makes dates, a 0 for every job is a column that was never
    /// filled in.
    /// </summary>
    internal bool KeepsDueDates => Rule == Rule.Given || Calendar is not null || (Jobs is JobTable<T> table
        ? table.Column(JobField.Due).Span.ContainsAnyExcept(T.Zero) || table.IsGiven(JobField.Due).Contains(false)
            || table.Column(JobField.DueFrom).Span.ContainsAnyExcept(T.Zero)
        : Jobs.Any(job => job.Due != T.Zero || (job.DueFrom ?? T.Zero) != T.Zero));

    /// <summary>Whether the number of late jobs is news: it is the objective, or some due date is given or agreed.</summary>
    internal bool CountsLateJobs => Objective == Objective.TardyJobs || (KeepsDueDates && (Jobs is JobTable<T> table
        ? !table.IsGiven(JobField.Due).IsEmpty
        : Jobs.Any(job => job.Due is not null)));

    /// <summary>Whether the solver chooses the width of the windows.</summary>
    internal bool ChoosesWidth => IsSet(Setting.WindowCost) && Setting.WindowCost.Info().IsUsedBy(Rule, Objective);

    /// <summary>Whether some job has a window, agreed or chosen.</summary>
    internal bool HasWindows => ChoosesWidth
        || (Jobs is JobTable<T> table ? !table.IsGiven(JobField.DueFrom).IsEmpty : Jobs.Any(job => job.DueFrom is not null));

    /// <summary>What the solver chooses beside the schedule.</summary>
    internal Parameter[] ChosenParameters => RuleParameters.Of(Rule, ChoosesWidth);

    /// <summary>Whether its rule, objective and settings go with several machines and with set-ups.</summary>
    internal bool TakesShop => Combinations.WhyOnePlainMachine(
        Rule,
        Objective,
        (Preemption ? ProblemFeatures.Preemption : 0) | (IsSet(Setting.Eta) ? ProblemFeatures.Exponential : 0)) is null;

    /// <summary>A problem of jobs in real time, converted exactly. Add the rule and the costs by <c>with</c>.</summary>
    /// <exception cref="DueDateException">The clocks skip a job's date, or an integer type cannot hold its time.</exception>
    public static Problem<T> InDates(WorkingCalendar calendar, params IEnumerable<DatedJob<T>> jobs)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        ArgumentNullException.ThrowIfNull(jobs);
        JobTable<T> table = new(jobs.TryGetNonEnumeratedCount(out int count) ? count : 0);
        foreach (DatedJob<T> job in jobs)
        {
            job.AddTo(table, calendar);
        }

        return new() { Jobs = table, Calendar = calendar };
    }

    /// <summary>The same problem in another number type.</summary>
    /// <remarks>A floating-point type and <see cref="decimal"/> get the nearest value that they hold.</remarks>
    /// <typeparam name="TOther">The other type.</typeparam>
    /// <exception cref="DueDateException">A number is too large for it, or is not whole and it is an integer type.</exception>
    public Problem<TOther> ConvertTo<TOther>()
        where TOther : struct, INumber<TOther> => Conversion<T, TOther>.Of(this);

    internal string IdOf(int job) => (Jobs is JobTable<T> table ? table.IdOf(job) : Jobs[job].Id) ?? JobFields.DefaultId(job);

    /// <summary>Whether a switch is on, or a number is not at its default.</summary>
    internal bool IsSet(Setting setting) => _values.IsChanged(setting);

    /// <summary>The value of a number. One without a default is zero until it is set.</summary>
    internal T Number(Setting setting) => _values[setting];

    internal Problem<T> With(Setting setting, T number)
    {
        Problem<T> copy = this with { };
        copy._values.Set(setting, number);
        return copy;
    }

    internal Problem<T> Turn(Setting setting, bool on)
    {
        Problem<T> copy = this with { };
        copy._values.Turn(setting, on);
        return copy;
    }
}
