using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Checking;

/// <summary>Holds one answer against its request: the schedule through the library's verifier, then what is said of it.</summary>
/// <remarks>Each check is exact first. Only an answer that may be rounded gets a second try, with the tolerance.</remarks>
internal sealed class AnswerCheck(Request<Rational> request, Answer<Rational> answer)
{
    private readonly Problem<Rational> _problem = request.Problem;
    private readonly bool _isIrrational = RequestSolver.IsIrrational(request.Problem);

    public Finding Run(Rational tolerance, ReferenceSolver referenceSolver)
    {
        SolveLimits.CheckDenominators(answer.Jobs.Count, Times(), answer.Place, Limits.AnswerDigits);
        tolerance = answer.MayBeRounded || _isIrrational ? tolerance : 0;
        Rational horizon = answer.Jobs.Select(row => row.Job.Completion).Append(0).Max();
        Rational timeTolerance = IsWhole(horizon) ? 0 : tolerance;

        Parameters<Rational> parameters = ReadParameters();
        Verdict<Rational> verdict = Verify(parameters, 0);
        bool isExact = verdict.IsValid;
        verdict = isExact || timeTolerance == 0 ? verdict : Verify(parameters, timeTolerance);
        Rational cost = verdict.Objective;
        Reference? reference = referenceSolver.Solve(request) is { } own && verdict.IsValid ? own : null;

        Claims claims = new(answer, _problem.Rule, cost, reference);
        isExact = isExact && !_isIrrational && !claims.Faults(0, 0, horizon).Any();

        // A small cost is a difference of large times, and carries their rounding.
        Rational slack = isExact ? 0 : (tolerance * Rational.Abs(cost)) + (timeTolerance * horizon * CostOfUnitError());
        bool reaches = reference is { IsOptimal: true } && Rational.Abs(cost - reference.Cost) <= slack;
        return new(
            [.. verdict.Violations, .. claims.Faults(timeTolerance, slack, horizon)],
            cost,
            isExact ? 0 : tolerance,
            IsApproximate: _isIrrational || (answer.MayBeRounded && !isExact && !Rational.IsInteger(cost)))
        {
            Reference = reaches ? new(cost, Rational.Min(cost, reference!.LowerBound), IsOptimal: true) : reference,
        };
    }

    private IEnumerable<Rational> Times() => answer.Jobs
        .SelectMany(row => row.Job.Pieces ?? [(row.Job.Start, row.Job.Completion)])
        .SelectMany(piece => new[] { piece.Start, piece.End });

    // Sums of whole numbers below 2^53 are exact in doubles too, so such times have no rounding to excuse.
    private bool IsWhole(Rational horizon) => !_isIrrational && (double)horizon < NumberText.WholeNumberLimit && Times()
        .Concat(answer.Parameters.Values)
        .Concat(_problem.Jobs.SelectMany(job => new[] { job.Duration, job.Release, job.Due ?? 0 }))
        .All(Rational.IsInteger);

    // The most by which the cost can move if every time is off by one.
    private Rational CostOfUnitError()
    {
        Rational[] rates =
        [
            .. _problem.Jobs.Select(job =>
                Rational.Max(job.EarlinessCost ?? _problem.EarlinessCost, job.TardinessCost ?? _problem.TardinessCost)),
        ];
        bool sums = _problem.Objective is Objective.EarlinessTardiness or Objective.Earliness;
        return rates.DefaultIfEmpty().Max() * (sums ? rates.Length : 1);
    }

    private Parameters<Rational> ReadParameters()
    {
        Parameter[] wanted = _problem.Rule.Info().Parameters;
        string rule = $"the rule '{Spelling.Of(_problem.Rule)}'";
        Dictionary<Parameter, Rational> values = answer.Parameters;
        if (values.Keys.Except(wanted).ToArray() is [var foreign, ..])
        {
            string cause = $"It has a parameter {foreign.Info().Name}, but {rule} has none. Is --rule missing?";
            throw new InputException(Fault.InvalidValue, cause, answer.Place);
        }

        if (_problem.Rule == Rule.Con && answer.Jobs.Find(row => row.Job.Due.HasValue).Job.Due is { } common)
        {
            values.TryAdd(Parameter.D, common);
        }

        return wanted.Except(values.Keys).ToArray() is [var missing, ..]
            ? throw new InputException(Fault.MissingValue, $"'parameters' must give {missing.Info().Name} for {rule}.", answer.Place)
            : answer.AsParameters();
    }

    private Verdict<Rational> Verify(Parameters<Rational> parameters, Rational tolerance) =>
        request.Ask(problem => Verifier.Verify(problem, parameters, answer.Jobs.Select(row => row.Job), tolerance));
}
