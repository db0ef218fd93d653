using DueDateKernel.Cli.Reading;
using DueDateKernel.Cli.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary>Holds one answer against its request: the schedule through the library's verifier, then what is said of it.</summary>
/// <remarks>Each check is exact first. Only an answer that may be rounded gets a second try, with the tolerance.</remarks>
internal sealed class AnswerCheck(Request<Rational> request, Answer answer)
{
    // The exponent of twk-power is searched to a relative 1e-7, so two optimal answers may differ by that much.
    private static readonly Rational SearchAccuracy = new(2, 10_000_000);

    private readonly Problem<Rational> _problem = request.Problem;
    private readonly bool _isIrrational = Solver.IsIrrational(request.Problem);
    private readonly Rational _horizon = answer.Jobs.Aggregate(Rational.Zero, (latest, row) => Rational.Max(latest, row.Job.Completion));

    public Finding Run(Rational tolerance, Referee referee)
    {
        tolerance = answer.MayBeRounded || _isIrrational ? tolerance : 0;
        SolveLimits.CheckDenominators(answer.Jobs.Count, Times(), answer.Place, Limits.AnswerDigits);
        Parameters<Rational> parameters = ReadParameters();
        Rational timeTolerance = IsWhole() ? 0 : tolerance;
        Verdict<Rational> verdict = Verify(parameters, 0);
        bool isExact = verdict.IsValid;
        verdict = isExact || timeTolerance == 0 ? verdict : Verify(parameters, timeTolerance);

        Rational cost = verdict.Objective;
        Reference? reference = referee.Solve(request) is { } solved && verdict.IsValid ? solved : null;
        isExact = isExact && !_isIrrational && !FalseClaims(cost, reference, 0, 0).Any();
        Rational slack = isExact ? 0 : tolerance * (Rational.Abs(cost) + CostOfHorizon());
        List<Violation> violations = [.. verdict.Violations, .. FalseClaims(cost, reference, isExact ? 0 : timeTolerance, slack)];
        bool isApproximate = _isIrrational || (answer.MayBeRounded && !Rational.IsInteger(cost) && !isExact);
        return new(violations, cost, isExact ? 0 : tolerance, isApproximate)
        {
            Reference = reference is { IsOptimal: true } && Rational.Abs(cost - reference.Cost) <= slack ? new(cost, cost) : reference,
        };
    }

    private static string Show(Rational value) =>
        value.Denominator > 1_000_000 && double.IsFinite((double)value) ? Figures.Full((double)value) : Figures.Full(value);

    private IEnumerable<Rational> Times() => answer.Jobs.Select(row => row.Job)
        .SelectMany(job => (job.Pieces ?? [(job.Start, job.Completion)]).SelectMany(piece => new[] { piece.Start, piece.End }));

    // Sums of whole numbers below 2^53 are exact in doubles too, so such times have no rounding to excuse.
    private bool IsWhole() => !_isIrrational && (double)_horizon < NumberText.WholeNumberLimit
        && Times().Concat(answer.Parameters.Values).All(Rational.IsInteger)
        && _problem.Jobs.All(job => Rational.IsInteger(job.Duration) && Rational.IsInteger(job.Release) && Rational.IsInteger(job.Due ?? 0));

    // A small cost is a difference of large times, and carries their rounding.
    private Rational CostOfHorizon()
    {
        IEnumerable<Rational> rates = _problem.Jobs.Select(job =>
            Rational.Max(job.EarlinessCost ?? _problem.EarlinessCost, job.TardinessCost ?? _problem.TardinessCost));
        bool sums = _problem.Objective is Objective.EarlinessTardiness or Objective.Earliness;
        return IsWhole() ? 0 : _horizon * rates.DefaultIfEmpty().Max() * (sums ? _problem.Jobs.Count : 1);
    }

    private Parameters<Rational> ReadParameters()
    {
        string[] letters = RuleParameters.Of(_problem.Rule);
        string rule = $"the rule '{Names.Of(_problem.Rule)}'";
        Dictionary<string, Rational> values = answer.Parameters;
        if (values.Keys.Except(letters).FirstOrDefault() is { } foreign)
        {
            throw new InputException(Fault.InvalidValue, $"It has a parameter {foreign}, but {rule} has none. Is --rule missing?", answer.Place);
        }

        if (_problem.Rule == Rule.Con && answer.Jobs.Select(row => row.Job.Due).FirstOrDefault(due => due.HasValue) is { } common)
        {
            values.TryAdd("d", common);
        }

        return letters.Except(values.Keys).FirstOrDefault() is { } missing
            ? throw new InputException(Fault.MissingValue, $"'parameters' must give {missing} for {rule}.", answer.Place)
            : new() { D = values.GetValueOrDefault("d"), K = values.GetValueOrDefault("k"), Q = values.GetValueOrDefault("q"), C = values.GetValueOrDefault("c") };
    }

    private Verdict<Rational> Verify(Parameters<Rational> parameters, Rational tolerance) =>
        request.Ask(problem => Verifier.Verify(problem, parameters, answer.Jobs.Select(row => row.Job), tolerance));

    private IEnumerable<Violation> FalseClaims(Rational cost, Reference? reference, Rational timeTolerance, Rational slack)
    {
        foreach ((ScheduledJob<Rational> job, Rational? earliness, Rational? tardiness) in answer.Jobs.Where(row => row.Job.Due.HasValue))
        {
            Rational timeSlack = timeTolerance * (_horizon + Rational.Abs(job.Due.GetValueOrDefault()));
            foreach ((string name, Rational? stated, Rational real) in new[] { ("earliness", earliness, job.Earliness), ("tardiness", tardiness, job.Tardiness) })
            {
                if (stated is { } value && Rational.Abs(value - real) > timeSlack)
                {
                    yield return new(ViolationKind.DueDate, job.Id, $"Job '{job.Id}' has the {name} {Show(real)}, but {Show(value)} is stated.");
                }
            }
        }

        if (answer.Objective is { } objective && Rational.Abs(objective - cost) > slack)
        {
            yield return new(ViolationKind.Cost, null, $"The stated objective is {Show(objective)}, but the schedule costs {Show(cost)}.");
        }

        if (reference is not null)
        {
            Rational best = Rational.Min(cost, reference.Cost);
            Rational limit = best + slack + (_problem.Rule == Rule.TwkPower ? best * SearchAccuracy : 0);
            if (answer.LowerBound > limit)
            {
                yield return new(ViolationKind.Cost, null, $"The stated lower bound is {Show(answer.LowerBound.Value)}, but a schedule costs {Show(best)}.");
            }

            if (answer.Status == SolveStatus.Optimal && cost > limit)
            {
                yield return new(ViolationKind.Cost, null, $"The schedule is called optimal, but another costs only {Show(best)}.");
            }
        }
    }
}
