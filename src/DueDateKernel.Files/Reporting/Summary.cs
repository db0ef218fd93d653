using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>A solved request in words, for the table, the workbook and the chart.</summary>
internal sealed class Summary<T>(SolvedRequest<T> solved)
    where T : struct, INumber<T>
{
    private readonly Problem<T> _problem = solved.Problem;
    private readonly Plan<T> _plan = solved.Plan;
    private readonly TimeText<T> _times = new(solved);

    /// <summary>The due date or the formula that gives it, and then for whom or with which values.</summary>
    public (string Figure, string Lead) Quote
    {
        get
        {
            int agreed = _problem.KeepsDueDates ? JobTable<T>.Of(_problem.Jobs).IsGiven(JobField.Due).Count(true) : 0;
            string others = agreed > 0 ? "for every job without an agreed date" : "for every job";
            string release = _problem.FromRelease || (_problem.Rule == Rule.Slk && solved.HasReleases) ? "release + " : "";
            (string, string) Formula(string formula) => (release + formula, $"with {Values}{(agreed > 0 ? ", " + others : "")}");

            return (agreed > 0 && agreed == solved.Count ? Rule.Given : _problem.Rule) switch
            {
                Rule.Con when _problem.ChoosesWidth =>
                    ($"{_times.End(_plan.Parameters.D)} to {_times.Promise(_plan.Parameters.D + _plan.Parameters.W)}", others),
                Rule.Con => (_times.Promise(_plan.Parameters.D), others),
                Rule.Slk when _problem.ChoosesWidth => Formula("duration + q, and up to w later"),
                Rule.Slk => Formula("duration + q"),
                Rule.Twk => Formula("k * duration"),
                Rule.TwkPower => Formula("k * duration^c"),
                Rule.Ppw => Formula("k * duration + q"),
                Rule.Given => ("as given for each job", ""),
                Rule.Dif => ("chosen for each job", agreed > 0 ? "but for those with an agreed date" : ""),
            };
        }
    }

    /// <summary>How many jobs are late, where some date is given or agreed, or that is the objective.</summary>
    public string? Late => _problem.CountsLateJobs ? Figures.Late(_plan.TardyJobs, solved.Count) : null;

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

    /// <summary>What stands above the jobs. A fact without a value does not apply.</summary>
    public (string Label, string? Value)[] Facts =>
    [
        ("Late", Late),
        ("Due date", Quote is var (figure, lead) && lead == "" ? figure : $"{figure}, {lead}"),
        ("As good", EqualQuotes),
        ("Cost", Figures.Short(_plan.Objective) + Breakdown),
        ("Status", Status),
        ("Class", $"{_plan.Class.Name}: {_plan.Class.Notation}"),
        ("Times in", _times.Legend),
    ];

    private string Values => string.Join(" and ", _problem.ChosenParameters.Select(parameter => parameter.Info())
        .Select(info => (info.Name, info.IsTime, Value: _plan.Parameters[info.Id]))
        .Select(each => $"{each.Name} = {(each.IsTime ? _times.Amount(each.Value) : Figures.Short(each.Value))}"));

    private string Breakdown => _plan.Costs(_problem) is var terms && terms is [var only]
        ? $" ({only.Name})"
        : " = " + string.Join(" + ", terms.Select(term => $"{term.Name} {Figures.Short(term.Cost)}"));
}
