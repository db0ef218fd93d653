using DueDateKernel.Catalog;

namespace DueDateKernel.Quoting;

/// <summary>The jobs of a problem as orders, whose ids are their indices, and the offers that they get.</summary>
internal sealed class OrderList<T>
    where T : struct, INumber<T>
{
    private readonly Problem<T> _problem;
    private readonly JobTable<T> _table;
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
            Arcs = JobLinks.Of(_table);
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            throw error.WithIds(problem.IdOf);
        }

        IsPlain = Arcs is null && !_table.Column(JobField.Release).Span.ContainsAnyExcept(T.Zero);
    }

    public int Count => _table.Count;

    public PrecedenceGraph? Arcs { get; }

    public bool IsPlain { get; }

    public T? DueOf(int job) => Field(JobField.Due, job);

    public Order<T> OrderOf(int job) => new(job, Field(JobField.Duration, job).GetValueOrDefault())
    {
        Requested = Field(JobField.Requested, job),
        Buffer = _problem.Buffer,
        Release = Field(JobField.Release, job).GetValueOrDefault(),
        After = Arcs is null || Arcs.Predecessors(job).IsEmpty
            ? null
            : Array.ConvertAll(Arcs.Predecessors(job).ToArray(), before => (long)before),
    };

    public BookedOrder<T> Booked(int job, T due) => OrderOf(job).Promised(due);

    /// <summary>Records a job's offer, and returns its promise.</summary>
    public T Offer(int job, T earliest, T bound, long? limitedBy)
    {
        T due = OrderOf(job).DueFor(earliest);
        OrderChecks.Horizon(due);
        _quotes.Add(new(job, _problem.IdOf(job), due, earliest, bound, limitedBy is { } id ? _problem.IdOf((int)id) : null));
        return due;
    }

    /// <summary>Quotes jobs that have no releases or arcs, and returns the plan.</summary>
    public BookedOrder<T>[] QuoteInBook()
    {
        IEnumerable<int> jobs = Enumerable.Range(0, Count);
        BookedOrder<T>[] promised = [.. jobs.Where(job => DueOf(job).HasValue).Select(job => Booked(job, DueOf(job)!.Value))];
        OrderBook<T> book = new(promised, capacity: Count);
        foreach (int job in jobs.Where(job => DueOf(job) is null))
        {
            Offer<T> offer = book.Accept(OrderOf(job));
            Offer(job, offer.Earliest, offer.LowerBound, offer.LimitedBy);
        }

        return book.ListPlan();
    }

    public QuotedBook<T> Answer(BookedOrder<T>[] plan)
    {
        Schedule<T> schedule = new(Count);
        for (int position = 0; position < plan.Length; position++)
        {
            ref readonly BookedOrder<T> order = ref plan[position];
            (schedule.Order[position], schedule.DueDates[position]) = ((int)order.Id, order.Due);
            (schedule.Starts[position], schedule.Completions[position]) = (order.Start, order.Completion);
        }

        PlanDates<T>? dates = _problem.Calendar is { } calendar ? new(calendar, _table) : null;
        dates?.Check(schedule);
        return new(
            _problem,
            new(schedule, Count, pieceCount: 0, _table.Ids) { Dates = dates },
            [.. _quotes.OrderBy(quote => quote.Job)],
            [.. Enumerable.Range(0, Count).Where(position => plan[position].IsLate)]);
    }

    private T? Field(JobField field, int job) =>
        _table.IsGiven(field) is { IsEmpty: false } isGiven && isGiven[job] ? _table.Column(field).Span[job] : null;

    private void RefuseUnused()
    {
        bool IsUnused(SettingInfo setting) => !setting.IsForQuotes && ProblemChecks.HasEffect(_problem, setting);
        bool IsOwnCost(JobFieldInfo field) =>
            field.Overrides is not null && _table.Column(field.Id).Span.ContainsAnyExcept(T.Zero, T.One);

        string? unused = _problem.Rule is not (Rule.Con or Rule.Given) ? "rule"
            : _problem.Objective is not (Objective.EarlinessTardiness or Objective.MaxTardiness) ? "objective"
            : Settings.All.FirstOrDefault(IsUnused)?.Name ?? JobFields.All.FirstOrDefault(IsOwnCost)?.Name;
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
