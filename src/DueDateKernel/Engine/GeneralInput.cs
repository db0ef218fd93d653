namespace DueDateKernel.Engine;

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

    public required T DueDateCost { get; init; }

    public required ParameterCost<T> KCost { get; init; }

    public required ParameterCost<T> QCost { get; init; }

    /// <summary><see langword="null"/> for one plain machine without set-ups.</summary>
    public Shop<T>? Shop { get; init; }

    /// <summary>
    /// The beginning of each agreed window, before its due date, or <see langword="null"/> for a job without one. It is empty
    /// if no job has one, and where earliness does not count.
    /// </summary>
    public T?[] DueFroms { get; init; } = [];

    /// <summary>δ, if the width of the windows is to be chosen.</summary>
    public T? WindowCost { get; init; }

    public T FreeLeadTime { get; init; }

    /// <summary>Empty unless the objective is <see cref="Objective.TardyJobs"/>.</summary>
    public T[] TardyJobCosts { get; init; } = [];

    public bool Preempts => Has(ProblemFeatures.Preemption);

    public bool KeepsOrder => Has(ProblemFeatures.FixedOrder);

    public bool HasK => Rule is Rule.Twk or Rule.Ppw;

    public bool HasQ => Rule is Rule.Con or Rule.Slk or Rule.Ppw;

    public bool QMayBeNegative => Objective == Objective.MaxDeviation && Rule != Rule.Con && !Has(ProblemFeatures.NonNegativeQ);

    /// <summary>Whether q counts from time zero and not from each release.</summary>
    public bool QIsADate => HasQ && !AddsRelease;

    private bool AddsRelease => Rule == Rule.Slk || Has(ProblemFeatures.FromRelease);

    public Plane<T> DueOf(int job) => AgreedDates[job] is { } agreed
        ? Plane<T>.Level(agreed)
        : new(
            (AddsRelease ? Releases[job] : T.Zero) + (Rule == Rule.Slk ? Durations[job] : T.Zero),
            HasK ? Durations[job] : T.Zero,
            HasQ ? T.One : T.Zero);

    public Parameters<T> ToParameters(Choice<T> choice) =>
        Rule == Rule.Con ? new() { D = choice.Q } : new() { K = choice.K, Q = choice.Q };

    public GeneralInput<TOther> ConvertTo<TOther>(Converter<T, TOther> convert)
        where TOther : struct, INumber<TOther> => new(Rule, Objective, Features, Graph)
        {
            Durations = Array.ConvertAll(Durations, convert),
            Releases = Array.ConvertAll(Releases, convert),
            AgreedDates = Array.ConvertAll(AgreedDates, date => date is { } agreed ? convert(agreed) : (TOther?)null),
            EarlinessCosts = Array.ConvertAll(EarlinessCosts, convert),
            TardinessCosts = Array.ConvertAll(TardinessCosts, convert),
            DueDateCost = convert(DueDateCost),
            KCost = new(convert(KCost.Linear), convert(KCost.Squared)),
            QCost = new(convert(QCost.Linear), convert(QCost.Squared)),
            Shop = Shop?.ConvertTo(convert),
            DueFroms = Array.ConvertAll(DueFroms, date => date is { } agreed ? convert(agreed) : (TOther?)null),
            WindowCost = WindowCost is { } windowCost ? convert(windowCost) : null,
            FreeLeadTime = convert(FreeLeadTime),
            TardyJobCosts = Array.ConvertAll(TardyJobCosts, convert),
        };

    private bool Has(ProblemFeatures feature) => (Features & feature) != 0;
}
