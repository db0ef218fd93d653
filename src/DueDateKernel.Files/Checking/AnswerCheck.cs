using System.Runtime.InteropServices;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;
using DueDateKernel.Verification;

namespace DueDateKernel.Files.Checking;

/// <summary>Holds one answer against its request: the schedule through the library's verifier, then what is said of it.</summary>
/// <remarks>Each check is exact first. Only an answer that may be rounded gets a second try, with the tolerance.</remarks>
internal sealed class AnswerCheck(Request<Rational> request, Answer<Rational> answer)
{
    private readonly Problem<Rational> _problem = request.Problem;

    public Finding Run(Rational tolerance, ReferenceSolver referenceSolver)
    {
        if (answer is { IsQuote: true, Objective: null, Parameters.Count: 0 })
        {
            throw new InputException(
                Fault.InvalidValue,
                "This is the answer of a quote, and verify checks only those of solve. "
                + "To check its dates, run 'ddk quote --exact' on the same book.",
                answer.Place);
        }

        SolveLimits.CheckDenominators(answer.Jobs.Count, Times(), answer.Place, Limits.AnswerDigits);
        Parameters<Rational> parameters = ReadParameters();
        Verdict<Rational> exact = Verify(parameters, 0);
        CompleteWindows(parameters);
        Reference? reference = referenceSolver.Solve(request);
        Violation[] dates = request.Ask<Violation[]>(
            problem => problem.Calendar is { } calendar ? [.. new DateClaims(problem, calendar, answer).Faults()] : []);
        Finding finding = Judge(exact, 0, reference);
        if (tolerance > 0 && (_problem.NeedsFloatingPoint || (answer.MayBeRounded && !finding.IsValid)))
        {
            finding = Judge(Verify(parameters, tolerance), tolerance, reference);
        }

        return finding with { Violations = [.. finding.Violations, .. dates] };
    }

    private Finding Judge(Verdict<Rational> verdict, Rational tolerance, Reference? reference)
    {
        Rational cost = verdict.Objective;
        bool reaches = verdict.IsValid && reference is { IsOptimal: true }
            && Rational.Abs(cost - reference.Cost) <= verdict.CostTolerance;
        return new(
            [.. verdict.Violations, .. new Claims(answer, _problem.Rule, verdict, verdict.IsValid ? reference : null).Faults()],
            cost,
            tolerance,
            IsApproximate: _problem.NeedsFloatingPoint || (tolerance > 0 && !Rational.IsInteger(cost)))
        {
            IsFeasible = verdict.IsValid,
            Count = _problem.CountsLateJobs ? (verdict.TardyJobs, _problem.Jobs.Count) : null,
            Reference = reaches ? new(cost, Rational.Min(cost, reference!.LowerBound), IsOptimal: true) : reference,
        };
    }

    private IEnumerable<Rational> Times() => answer.Jobs
        .SelectMany(row => row.Job.Pieces ?? [(row.Job.Start, row.Job.Completion)])
        .SelectMany(piece => new[] { piece.Start, piece.End });

    private Parameters<Rational> ReadParameters()
    {
        Parameter[] wanted = _problem.ChosenParameters;
        string rule = $"the rule '{Spelling.Of(_problem.Rule)}'";
        Dictionary<Parameter, Rational> values = answer.Parameters;
        if (values.Keys.Except(wanted).ToArray() is [var foreign, ..])
        {
            string cause = foreign == Parameter.W
                ? "It has a parameter w, but the request leaves no window to choose. Is --window-cost missing?"
                : $"It has a parameter {foreign.Info().Name}, but {rule} has none. Is --rule missing?";
            throw new InputException(Fault.InvalidValue, cause, answer.Place);
        }

        // Only a job without an agreed date shows the rule's parameters, and if there is none they are not needed.
        HashSet<string> agreed = _problem.KeepsDueDates
            ? [.. _problem.Jobs.Index().Where(job => job.Item.Due is not null).Select(job => _problem.IdOf(job.Index))]
            : [];
        ScheduledJob<Rational> dated = answer.Jobs.Find(row => row.Job.Due.HasValue && !agreed.Contains(row.Job.Id)).Job;
        if (_problem.ChoosesWidth && dated.Due - dated.DueFrom is { } width)
        {
            values.TryAdd(Parameter.W, width);
        }

        if (_problem.Rule == Rule.Con && dated.Due is { } common)
        {
            values.TryAdd(Parameter.D, common - values.GetValueOrDefault(Parameter.W));
        }

        bool areAllAgreed = agreed.Count > 0 && agreed.Count == _problem.Jobs.Count;
        return !areAllAgreed && wanted.Except(values.Keys).Select(parameter => parameter.Info().Name).FirstOrDefault() is { } name
            ? throw new InputException(Fault.MissingValue, $"'parameters' must give {name} for {rule}.", answer.Place)
            : answer.AsParameters();
    }

    // A stated earliness counts from the beginning of the window, which the answer need not repeat.
    private void CompleteWindows(Parameters<Rational> parameters)
    {
        if (!_problem.ChoosesWidth && _problem.Jobs.All(job => job.DueFrom is null))
        {
            return;
        }

        Definitions<Rational> definitions = new(_problem, parameters);
        Dictionary<string, int> indices = Enumerable.Range(0, _problem.Jobs.Count).ToDictionary(_problem.IdOf);
        foreach (ref AnswerRow<Rational> row in CollectionsMarshal.AsSpan(answer.Jobs))
        {
            if (row.Job.DueFrom is null && indices.TryGetValue(row.Job.Id, out int index))
            {
                row = row with { Job = row.Job with { DueFrom = definitions.Window(_problem.Jobs[index], row.Job).From } };
            }
        }
    }

    private Verdict<Rational> Verify(Parameters<Rational> parameters, Rational tolerance) =>
        request.Ask(problem => Verifier.Verify(problem, parameters, answer.Jobs.Select(row => row.Job), tolerance));
}
