namespace DueDateKernel.Search;

/// <summary>A checked problem as the caller states it, with one value for each job in every array.</summary>
internal sealed record GeneralInput<T>(Rule Rule, Objective Objective, ProblemFeatures Features, PrecedenceGraph Graph)
    where T : struct, INumber<T>
{
    public required T[] Durations { get; init; }

    public required T[] Releases { get; init; }

    /// <summary><see langword="null"/> for a job that the rule dates.</summary>
    public required T?[] AgreedDates { get; init; }

    public required T[] EarlinessCosts { get; init; }

    public required T[] TardinessCosts { get; init; }

    public T DueDateCost { get; init; }

    public ParameterCost<T> KCost { get; init; }

    public ParameterCost<T> QCost { get; init; }

    /// <summary><see langword="null"/> for one plain machine without set-ups.</summary>
    public Shop<T>? Shop { get; init; }

    /// <summary>
    /// The beginning of each agreed window, before its due date, or <see langword="null"/> for a job without one. It is empty
    /// if no job has one, and where earliness does not count.
    /// </summary>
    public T?[] DueFroms { get; init; } = [];

    /// <summary>Whether the shop's cost of set-ups counts.</summary>
    public bool PaysForSetups { get; init; } = true;

    /// <summary>δ, if the width of the windows is to be chosen.</summary>
    public T? WindowCost { get; init; }

    public T FreeLeadTime { get; init; }

    /// <summary>Empty unless the objective is <see cref="Objective.TardyJobs"/>.</summary>
    public T[] TardyJobCosts { get; init; } = [];

    public bool Preempts => Has(ProblemFeatures.Preemption);

    public bool KeepsOrder => Has(ProblemFeatures.FixedOrder);

    public bool HasK => Rule.Has(Parameter.K);

    public bool Has(ProblemFeatures feature) => (Features & feature) != 0;

    public GeneralInput<TOther> ConvertTo<TOther>(Converter<T, TOther> convert)
        where TOther : struct, INumber<TOther>
    {
        TOther? Optional(T? value) => value is { } given ? convert(given) : null;
        return new(Rule, Objective, Features, Graph)
        {
            Durations = Array.ConvertAll(Durations, convert),
            Releases = Array.ConvertAll(Releases, convert),
            AgreedDates = Array.ConvertAll(AgreedDates, Optional),
            EarlinessCosts = Array.ConvertAll(EarlinessCosts, convert),
            TardinessCosts = Array.ConvertAll(TardinessCosts, convert),
            DueDateCost = convert(DueDateCost),
            KCost = new(convert(KCost.Linear), convert(KCost.Squared)),
            QCost = new(convert(QCost.Linear), convert(QCost.Squared)),
            Shop = Shop?.ConvertTo(convert),
            PaysForSetups = PaysForSetups,
            DueFroms = Array.ConvertAll(DueFroms, Optional),
            WindowCost = Optional(WindowCost),
            FreeLeadTime = convert(FreeLeadTime),
            TardyJobCosts = Array.ConvertAll(TardyJobCosts, convert),
        };
    }
}
