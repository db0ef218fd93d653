using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>A solved request in words, for the table and the chart.</summary>
internal sealed class Summary<T>(SolvedRequest<T> solved)
    where T : struct, INumber<T>
{
    private const int TimeDigits = 7;

    // In doubles, a job that ends on its due date may miss it in the last digit.
    private const double Noise = 1e-14;

    private readonly Problem<T> _problem = solved.Problem;
    private readonly Plan<T> _plan = solved.Plan;

    /// <summary>The due date, or the formula that gives it, with the chosen parameters.</summary>
    public string Quote
    {
        get
        {
            string release = _problem.FromRelease || (_problem.Rule == Rule.Slk && HasReleases) ? "release + " : "";
            string formula = _problem.Rule switch
            {
                Rule.Slk => "duration + q",
                Rule.Twk => "k * duration",
                Rule.TwkPower => "k * duration^c",
                _ => "k * duration + q",
            };
            string values = string.Join(" and ", solved.Parameters.Select(parameter =>
                $"{parameter.Name} = {Figures.Short(parameter.Value)}{(parameter.Name is "d" or "q" ? UnitSuffix : "")}"));
            return _problem.Rule switch
            {
                Rule.Con => $"{Figures.Short(_plan.Parameters.D)}{UnitSuffix}, for every job",
                Rule.Given => "as given for each job",
                _ => $"{release}{formula}, with {values}",
            };
        }
    }

    public bool HasReleases => _problem.Jobs.Any(job => !T.IsZero(job.Release));

    public string Status => _plan.Status == SolveStatus.Optimal
        ? "optimal"
            + (_plan.LowerBound < _plan.Objective ? $": no schedule costs less than {Figures.Short(_plan.LowerBound)}" : "")
        : $"not proved optimal: no schedule costs less than {Figures.Short(_plan.LowerBound)}, "
            + $"a gap of {Figures.Gap(_plan.Objective, _plan.LowerBound)}";

    /// <summary>The other values of q that are as good, if there are any.</summary>
    public string? EqualQuotes => _plan.OptimalQ switch
    {
        { High: null } range => $"any q from {Figures.Short(range.Low)} up",
        { High: { } high } range when high != range.Low => $"any q from {Figures.Short(range.Low)} to {Figures.Short(high)}",
        _ => null,
    };

    private string UnitSuffix => solved.Request.Unit is { } unit ? " " + Spelling.Of(unit) : "";

    public static string Time(T value) => Figures.Short(value, TimeDigits);

    /// <summary>A job's earliness and tardiness, without rounding noise.</summary>
    public static (T Early, T Tardy) Deviation(ScheduledJob<T> job) =>
        typeof(T) == typeof(double) && job.Earliness + job.Tardiness <= T.CreateChecked(Noise) * job.Completion
            && !T.IsInteger(job.Earliness + job.Tardiness)
            ? (T.Zero, T.Zero)
            : (job.Earliness, job.Tardiness);

    public static string Pieces(ScheduledJob<T> job) =>
        string.Join(", ", (job.Pieces ?? []).Select(piece => $"{Time(piece.Start)} to {Time(piece.End)}"));

    /// <summary>The terms of the objective.</summary>
    public List<(string Name, T Cost)> Breakdown()
    {
        bool ownCosts = _problem.Jobs.Any(job => job.EarlinessCost.HasValue || job.TardinessCost.HasValue);
        (T earliness, T tardiness) = (T.Zero, T.Zero);
        foreach (ScheduledJob<T> job in _plan.Jobs)
        {
            (T early, T tardy) = CostsOf(job, ownCosts ? solved.JobOf(job) : default);
            (earliness, tardiness) = _problem.Objective is Objective.MaxTardiness or Objective.MaxDeviation
                ? (T.Max(earliness, early), T.Max(tardiness, tardy))
                : (earliness + early, tardiness + tardy);
        }

        List<(string, T)> terms = _problem.Objective switch
        {
            Objective.EarlinessTardiness => [("earliness", earliness), ("tardiness", tardiness)],
            Objective.Earliness => [("earliness", earliness)],
            Objective.MaxTardiness => [("worst tardiness", tardiness)],
            _ => [("largest deviation", T.Max(earliness, tardiness))],
        };
        terms.AddRange(solved.Parameters.Select(ParameterCost).Where(term => !T.IsZero(term.Cost)));
        return terms;
    }

    /// <summary>What a job's earliness and its tardiness cost.</summary>
    public (T Early, T Tardy) CostsOf(ScheduledJob<T> scheduled, Job<T> job)
    {
        (T early, T tardy) = Deviation(scheduled);
        (T alpha, T beta) = (job.EarlinessCost ?? _problem.EarlinessCost, job.TardinessCost ?? _problem.TardinessCost);
        return _problem switch
        {
            { Objective: Objective.MaxDeviation } => (early, tardy),
            { Objective: Objective.MaxTardiness } => (T.Zero, beta * tardy),
            { Eta: { } eta } =>
                (T.CreateChecked(Math.Exp(Math.Log(double.CreateChecked(alpha)) + double.CreateChecked(eta * early))), T.Zero),
            _ => (alpha * early, beta * tardy),
        };
    }

    private (string Name, T Cost) ParameterCost((string Name, T Value) parameter) => parameter switch
    {
        ("d", T d) => ("due date", T.CreateChecked(_problem.Jobs.Count) * _problem.DueDateCost * d),
        ("k", T k) => ("factor k", k * (_problem.KCost + (_problem.KSquaredCost * k))),
        ("q", T q) => ("slack q", q * (_problem.QCost + (_problem.QSquaredCost * q))),
        (_, T c) => ("exponent c", c * _problem.CCost),
    };
}
