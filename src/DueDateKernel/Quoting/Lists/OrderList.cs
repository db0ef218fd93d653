using DueDateKernel.Catalog;

namespace DueDateKernel.Quoting;

/// <summary>The jobs of a problem as orders, whose ids are their indices, and the offers that they get.</summary>
internal sealed class OrderList<T>
    where T : struct, INumber<T>
{
    private readonly Problem<T> _problem;
    private readonly JobTable<T> _table;
    private readonly Shop<T>? _shop;
    private readonly List<JobQuote<T>> _quotes = [];

    public OrderList(Problem<T> problem)
    {
        Require.FitNumberType<T>();
        _problem = problem;
        _table = JobTable<T>.Of(ProblemChecks.JobsOf(problem));
        try
        {
            ProblemChecks.CheckSettings(problem);
            ProblemChecks.CheckJobs(_table);
            RefuseUnused();
            (Arcs, _shop) = (JobLinks.Of(_table), Shop<T>.Of(problem, _table));
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            throw error.WithIds(problem.IdOf);
        }

        IsPlain = Arcs is null && !_table.Column(JobField.Release).Span.ContainsAnyExcept(T.Zero) && _shop?.IsPlain != false
            && !_table.Texts(JobField.Order).ContainsAnyExcept((string?)null);
    }

    public int Count => _table.Count;

    public PrecedenceGraph? Arcs { get; }

    public bool IsPlain { get; }

    public BookSettings<T> Settings => new() { Machines = _problem.Machines, Setup = _problem.Setup, Setups = _problem.Setups };

    public T? DueOf(int job) => Field(JobField.Due, job);

    /// <summary>The order of which a job is a line, if it names one.</summary>
    public string? CartOf(int job) => Text(JobField.Order, job);

    public ReadOnlySpan<int> PredecessorsOf(int job) => Arcs is null ? [] : Arcs.Predecessors(job);

    public Order<T> OrderOf(int job) => new(job, Field(JobField.Duration, job).GetValueOrDefault())
    {
        Requested = Field(JobField.Requested, job),
        Buffer = _problem.Buffer,
        Release = Field(JobField.Release, job).GetValueOrDefault(),
        After = PredecessorsOf(job).IsEmpty ? null : Array.ConvertAll(PredecessorsOf(job).ToArray(), before => (long)before),
        Family = _shop is { HasSetups: true } ? Text(JobField.Family, job) : null,
        Setup = Field(JobField.Setup, job),
        Machines = _table.Lists(JobField.Machines) is { IsEmpty: false } lists ? lists[job] : null,
    };

    /// <summary>Notes the offer that a job has got.</summary>
    public void Record(int job, in Offer<T> offer)
    {
        string? limitedBy = offer.LimitedBy is { } id ? _problem.IdOf((int)id) : null;
        _quotes.Add(new(job, _problem.IdOf(job), offer.Due, offer.Earliest, offer.LowerBound, limitedBy));
    }

    public void ForgetOffers() => _quotes.Clear();

    /// <summary>Quotes a plain list.</summary>
    public QuotedBook<T> QuoteInPlainBook()
    {
        IEnumerable<int> jobs = Enumerable.Range(0, Count);
        BookedOrder<T> Promised(int job) => new(job, OrderOf(job).Duration, DueOf(job).GetValueOrDefault());
        BookedOrder<T>[] promised = [.. jobs.Where(job => DueOf(job).HasValue).Select(Promised)];
        OrderBook<T> book = new(promised, capacity: Count);
        foreach (int job in jobs.Where(job => DueOf(job) is null))
        {
            Record(job, book.Accept(OrderOf(job) with { Family = null, Setup = null, Machines = null }));
        }

        return Answer(book.ListPlan(), unsearched: 0);
    }

    /// <param name="plan">All jobs, in order of completion.</param>
    /// <param name="unsearched">How many have a quick date that was neither proved nor searched.</param>
    public QuotedBook<T> Answer(BookedOrder<T>[] plan, int unsearched)
    {
        Schedule<T> schedule = new(Count);
        for (int position = 0; position < plan.Length; position++)
        {
            ref readonly BookedOrder<T> order = ref plan[position];
            (schedule.Order[position], schedule.DueDates[position]) = ((int)order.Id, order.Due);
            (schedule.Starts[position], schedule.Completions[position]) = (order.Start, order.Completion);
            schedule.Machines[position] = order.Machine is { } machine ? _shop!.FindMachine(machine) : 0;
        }

        PlanDates<T>? dates = _problem.Calendar is { } calendar ? new(calendar, _table) : null;
        dates?.Check(schedule);
        string warning = FormattableString.Invariant(
            $"The search ran out before {unsearched:N0} of the {_quotes.Count:N0} new orders. Their dates are safe, but ")
            + "another sequence may allow earlier ones. Give it more time or effort.";
        return new(
            _problem,
            new(schedule, Count, pieceCount: 0, _table.Ids, _shop) { Dates = dates },
            [.. _quotes.OrderBy(quote => quote.Job)],
            [.. Enumerable.Range(0, Count).Where(position => plan[position].IsLate)])
        {
            Warnings = unsearched == 0 ? [] : [new(WarningCode.UnsearchedQuotes, warning)],
        };
    }

    private string? Text(JobField field, int job) => _table.Texts(field) is { IsEmpty: false } texts ? texts[job] : null;

    private T? Field(JobField field, int job) =>
        _table.IsGiven(field) is { IsEmpty: false } isGiven && isGiven[job] ? _table.Column(field).Span[job] : null;

    private void RefuseUnused()
    {
        bool IsUnused(SettingInfo setting) =>
            !setting.IsForQuotes && setting.Id != Setting.Setup && ProblemChecks.HasEffect(_problem, setting);
        bool IsOwnCost(JobFieldInfo field) =>
            field.Overrides is not null && !field.IsOfShop && _table.Column(field.Id).Span.ContainsAnyExcept(T.Zero, T.One);

        string? unused = _problem.Rule is not (Rule.Con or Rule.Given) ? "rule"
            : _problem.Objective is not (Objective.EarlinessTardiness or Objective.MaxTardiness) ? "objective"
            : _table.IsGiven(JobField.DueFrom).Contains(true) ? JobField.DueFrom.Name()
            : Vocabulary.Settings.All.FirstOrDefault(IsUnused)?.Name ?? JobFields.All.FirstOrDefault(IsOwnCost)?.Name;
        if (unused is not null)
        {
            throw new DueDateException(
                ErrorCode.UnusedSetting,
                $"A quote does not use {unused}: it gives each order the earliest date that breaks no promise. "
                + "Leave it out, or solve the problem instead.",
                unused);
        }
    }
}
