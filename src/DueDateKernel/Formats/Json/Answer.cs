namespace DueDateKernel.Formats;

/// <summary>A schedule from anywhere, with whatever is claimed about it.</summary>
internal sealed class Answer<T>(Place place)
    where T : struct, INumber<T>
{
    public Place Place { get; } = place;

    public List<AnswerRow<T>> Jobs { get; } = [];

    /// <summary>The parameters that are stated.</summary>
    public Dictionary<Parameter, T> Parameters { get; } = [];

    public T? Objective { get; set; }

    public T? LowerBound { get; set; }

    public T? TardyJobs { get; set; }

    public SolveStatus? Status { get; set; }

    public Interval<T>? OptimalQ { get; set; }

    public TimeUnit? Unit { get; set; }

    public string? ClassName { get; set; }

    public string? Notation { get; set; }

    public string? Method { get; set; }

    public List<PlanWarning> Warnings { get; } = [];

    /// <summary>Whether any value is written as a number, which may have been rounded, and not as an exact string.</summary>
    public bool MayBeRounded { get; set; }

    /// <summary>Whether a job has an earliest date, so that the status speaks of those dates and not of a cost.</summary>
    public bool IsQuote { get; set; }

    /// <summary>Whether it has just what a quote without new orders writes. Another program's plan may have the same.</summary>
    public bool MayBeQuote => this is { Status: not null, Objective: null, LowerBound: null, Parameters.Count: 0 }
        && Jobs.TrueForAll(row => row is { Job.Due: not null, Earliness: not null, Tardiness: not null });

    public Parameters<T> AsParameters() =>
        Parameters.Aggregate(default(Parameters<T>), (sofar, stated) => sofar.With(stated.Key, stated.Value));

    /// <summary>The plan that was written as this answer.</summary>
    public Plan<T> ToPlan()
    {
        Solution<T> solution = new()
        {
            Status = Status ?? throw Missing("status"),
            Objective = Objective ?? throw Missing("objective"),
            LowerBound = LowerBound ?? throw Missing("lowerBound"),
            Parameters = AsParameters(),
            OptimalQ = OptimalQ,
        };
        Rule rule = DueDateRules.All.FirstOrDefault(
                rule => Parameters.Keys.Where(key => key != Parameter.W).ToHashSet().SetEquals(rule.Parameters))?.Id
            ?? throw new InputException(Fault.InvalidValue, "No rule has these 'parameters'.", Place);
        ProblemClass found = FindClass(rule);
        return new(found, solution, [.. Jobs.Select(row => row.Dated)])
        {
            Rule = rule == Rule.Given && found.Rule == Rule.Dif ? Rule.Dif : rule,
            ChoosesWidth = Parameters.ContainsKey(Parameter.W),
            Unit = Unit,
            Warnings = Warnings,
        };
    }

    // A caller's own dispatch gives its classes other names, but their methods are those of the catalog.
    private ProblemClass FindClass(Rule rule)
    {
        IReadOnlyList<ProblemClass> catalog = DueDates.Classes;
        ProblemClass found = catalog.FirstOrDefault(known => known.Name == ClassName)
            ?? catalog.FirstOrDefault(known => known.Notation == Notation)
            ?? catalog.FirstOrDefault(known => known.Method == Method && known.Rule == rule)
            ?? throw new InputException(
                Fault.InvalidValue, "Neither 'class' nor 'problem' names a class of this release.", Place);
        return found.Described(ClassName ?? found.Name, Notation ?? found.Notation, Method ?? found.Method);
    }

    private InputException Missing(string name) => new(Fault.MissingValue, $"The answer has no '{name}'.", Place);
}
