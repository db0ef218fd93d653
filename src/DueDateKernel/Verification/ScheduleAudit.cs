using System.Globalization;

namespace DueDateKernel.Verification;

/// <summary>One run of the verifier: it collects every violation rather than stopping at the first.</summary>
internal sealed class ScheduleAudit<T>(Problem<T> problem, Parameters<T> parameters, T tolerance)
    where T : struct, INumber<T>
{
    private readonly Definitions<T> _definitions = new(problem, parameters);
    private readonly Dictionary<string, int> _indexOf = ProblemAudit.IndexJobs(problem);
    private readonly ScheduledJob<T>?[] _rows = new ScheduledJob<T>?[problem.Jobs.Count];
    private readonly Leeway<T> _leeway = new(problem, tolerance);
    private readonly List<(T Start, T End, int Job)> _busy = [];
    private readonly List<Violation> _violations = [];

    public Verdict<T> Run(IEnumerable<ScheduledJob<T>> jobs, (T Cost, T Bound)? stated)
    {
        Match(jobs);
        int[] scheduled = [.. Enumerable.Range(0, _rows.Length).Where(index => _rows[index].HasValue)];
        CheckParameters();
        foreach (int index in scheduled)
        {
            CheckWork(index, _rows[index]!.Value);
            CheckStart(index, _rows[index]!.Value);
            CheckDueDate(problem.Jobs[index], _rows[index]!.Value);
        }

        CheckMachine();
        (T cost, T costTolerance) = CostAudit.Price(
            _definitions, _leeway, scheduled.Select(index => (problem.Jobs[index], _rows[index]!.Value.Completion)));
        if (stated is { } claim)
        {
            CheckClaim(cost, costTolerance, claim.Cost, claim.Bound);
        }

        return new(_violations, cost, costTolerance, _leeway);
    }

    private void Match(IEnumerable<ScheduledJob<T>> jobs)
    {
        foreach (ScheduledJob<T> row in jobs)
        {
            if (row.Id is null || !_indexOf.TryGetValue(row.Id, out int index))
            {
                Report(ViolationKind.Jobs, row.Id ?? "", $"is not in the problem");
            }
            else if (_rows[index].HasValue)
            {
                Report(ViolationKind.Jobs, row.Id, $"is scheduled more than once");
            }
            else if (!T.IsFinite(row.Start) || !T.IsFinite(row.Completion))
            {
                Report(ViolationKind.Duration, row.Id, $"has a start or completion that is not finite");
            }
            else
            {
                _rows[index] = row;
            }
        }

        for (int index = 0; index < _rows.Length; index++)
        {
            if (!_rows[index].HasValue)
            {
                Report(ViolationKind.Jobs, problem.IdOf(index), $"is not scheduled");
            }
        }
    }

    private void CheckParameters()
    {
        foreach ((string name, T value, bool inRange, _, _) in _definitions.RuleParameters())
        {
            if (!inRange || !T.IsFinite(value))
            {
                Report(ViolationKind.Parameter, null, $"The parameter {name} = {value} is outside its range");
            }
        }
    }

    private void CheckWork(int index, ScheduledJob<T> row)
    {
        Job<T> job = problem.Jobs[index];
        IReadOnlyList<(T Start, T End)> pieces = row.Pieces is { Count: > 0 } ? row.Pieces : [(row.Start, row.Completion)];
        if (pieces.Count > 1 && !problem.Preemption)
        {
            Report(ViolationKind.Interruption, row.Id, $"is interrupted, but pre-emption is not allowed");
        }

        T work = T.Zero;
        T clock = row.Start;
        bool ordered = pieces[0].Start == row.Start && pieces[^1].End == row.Completion;
        foreach ((T start, T end) in pieces)
        {
            ordered &= start >= clock && end >= start;
            if (end >= start)
            {
                work += end - start;
                _busy.Add((start, end, index));
            }

            clock = end;
        }

        if (!ordered)
        {
            Report(
                ViolationKind.Duration,
                row.Id,
                $"does not run forwards from its start {row.Start} to its completion {row.Completion}");
        }
        else if (_leeway.Misses(work, job.Duration, row.Completion, pieces.Count))
        {
            Report(ViolationKind.Duration, row.Id, $"runs for {work}, but its duration is {job.Duration}");
        }
    }

    private void CheckStart(int index, ScheduledJob<T> row)
    {
        Job<T> job = problem.Jobs[index];
        if (_leeway.IsAfter(job.Release, row.Start, job.Duration))
        {
            Report(ViolationKind.Release, row.Id, $"starts at {row.Start}, before its release at {job.Release}");
        }

        foreach (string id in job.After ?? [])
        {
            if (_rows[_indexOf[id]] is { } predecessor && Overlaps(_indexOf[id], predecessor.Completion, index, row.Start))
            {
                Report(
                    ViolationKind.Precedence, row.Id, $"starts at {row.Start}, before '{id}' ends at {predecessor.Completion}");
            }
        }

        if (problem.KeepOrder && index > 0 && _rows[index - 1] is { } previous
            && Overlaps(index - 1, previous.Completion, index, row.Start))
        {
            Report(ViolationKind.Order, row.Id, $"starts at {row.Start}, but must follow '{previous.Id}' in the given order");
        }
    }

    private void CheckDueDate(Job<T> job, ScheduledJob<T> row)
    {
        T due = _definitions.DueDate(job);
        if (row.Due is { } stated && stated != due && !IsRounded(stated, due, job))
        {
            Report(ViolationKind.DueDate, row.Id, $"is given the due date {stated}, but the rule makes it {due}");
        }

        if (_definitions.Demands.ForbidsTardiness && _leeway.IsAfter(row.Completion, due, job.Duration))
        {
            Report(ViolationKind.Tardy, row.Id, $"ends at {row.Completion}, after its due date {due}, and no job may be tardy");
        }
    }

    // A power magnifies the rounding of its exponent, so its leeway is relative to the due date.
    private bool IsRounded(T stated, T due, Job<T> job) => problem.Rule == Rule.TwkPower
        ? !_leeway.IsNone && Leeway<T>.Size(stated - due) <= _leeway.OfQuotient(due)
        : !_leeway.IsAfter(T.Max(stated, due), T.Min(stated, due), job.Duration);

    // The shorter of the two jobs limits the leeway.
    private bool Overlaps(int first, T end, int second, T start)
    {
        (T one, T other) = (problem.Jobs[first].Duration, problem.Jobs[second].Duration);
        return _leeway.IsAfter(end, start, T.IsZero(one) || T.IsZero(other) ? one + other : T.Min(one, other));
    }

    private void CheckMachine()
    {
        // By midpoint, so that an instant rounded to just after the start of its neighbour still sorts before it.
        _busy.Sort((left, right) => (left.Start - right.Start).CompareTo(right.End - left.End));
        (T clock, int? running) = (T.Zero, null);
        foreach ((T start, T end, int job) in _busy)
        {
            // With pre-emption an instant may fall inside another job.
            if (problem.Preemption && start == end)
            {
                continue;
            }

            if (running is { } other && Overlaps(other, clock, job, start))
            {
                Report(
                    ViolationKind.Overlap,
                    problem.IdOf(job),
                    $"runs from {start}, while '{problem.IdOf(other)}' runs until {clock}");
            }
            else if (_definitions.Demands.ForbidsIdling && _leeway.IsAfter(start, clock, problem.Jobs[job].Duration))
            {
                Report(ViolationKind.Idle, problem.IdOf(job), $"starts at {start}, but the machine may not idle from {clock}");
            }

            (clock, running) = end >= clock ? (end, job) : (clock, running);
        }
    }

    private void CheckClaim(T cost, T slack, T statedCost, T statedBound)
    {
        if (!(T.Abs(statedCost - cost) <= slack))
        {
            Report(ViolationKind.Cost, null, $"The stated cost is {statedCost}, but the schedule costs {cost}");
        }

        if (!(statedBound <= cost + slack))
        {
            Report(ViolationKind.Cost, null, $"The stated lower bound {statedBound} is above the schedule's cost {cost}");
        }
    }

    private void Report(ViolationKind kind, string? id, FormattableString fault) =>
        _violations.Add(new(kind, id, (id is null ? "" : $"Job '{id}' ") + fault.ToString(CultureInfo.InvariantCulture) + "."));
}
