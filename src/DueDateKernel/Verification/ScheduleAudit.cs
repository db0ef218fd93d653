using System.Globalization;

namespace DueDateKernel.Verification;

/// <summary>One run of the verifier: it collects every violation rather than stopping at the first.</summary>
internal sealed class ScheduleAudit<T>(Problem<T> problem, Parameters<T> parameters, T tolerance)
    where T : struct, INumber<T>
{
    private readonly Definitions<T> _definitions = new(problem, parameters);
    private readonly Dictionary<string, int> _indexOf = ProblemAudit.IndexJobs(problem);
    private readonly ScheduledJob<T>?[] _rows = new ScheduledJob<T>?[problem.Jobs.Count];
    private readonly List<(T Start, T End, string Id)> _busy = [];
    private readonly List<Violation> _violations = [];
    private T _slack;

    public Verdict<T> Run(IEnumerable<ScheduledJob<T>> jobs, (T Cost, T Bound)? stated)
    {
        Match(jobs);
        int[] scheduled = [.. Enumerable.Range(0, _rows.Length).Where(index => _rows[index].HasValue)];
        _slack = tolerance * scheduled.Aggregate(T.Zero, (latest, index) => T.Max(latest, _rows[index]!.Value.Completion));
        CheckParameters();
        foreach (int index in scheduled)
        {
            CheckWork(problem.Jobs[index], _rows[index]!.Value);
            CheckStart(index, _rows[index]!.Value);
            CheckDueDate(problem.Jobs[index], _rows[index]!.Value);
        }

        CheckMachine();
        T cost = _definitions.Cost(scheduled.Select(index => (problem.Jobs[index], _rows[index]!.Value.Completion)));
        if (stated is { } claim)
        {
            CheckClaim(cost, claim.Cost, claim.Bound);
        }

        return new(_violations, cost);
    }

    private static bool Differ(T left, T right, T slack) => !(T.Max(left, right) - T.Min(left, right) <= slack);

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
        bool freeQ = problem.Objective == Objective.MaxDeviation && !problem.NonNegativeQ;
        foreach ((string name, T value) in _definitions.RuleParameters())
        {
            bool inRange = name == "c" ? value >= T.One && value <= problem.CMax : (name == "q" && freeQ) || value >= T.Zero;
            if (!inRange || !T.IsFinite(value))
            {
                Report(ViolationKind.Parameter, null, $"The parameter {name} = {value} is outside its range");
            }
        }
    }

    private void CheckWork(Job<T> job, ScheduledJob<T> row)
    {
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
                _busy.Add((start, end, row.Id));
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
        else if (Differ(work, job.Duration, _slack))
        {
            Report(ViolationKind.Duration, row.Id, $"runs for {work}, but its duration is {job.Duration}");
        }
    }

    private void CheckStart(int index, ScheduledJob<T> row)
    {
        Job<T> job = problem.Jobs[index];
        if (row.Start + _slack < job.Release)
        {
            Report(ViolationKind.Release, row.Id, $"starts at {row.Start}, before its release at {job.Release}");
        }

        foreach (string id in job.After ?? [])
        {
            if (_rows[_indexOf[id]] is { } predecessor && row.Start + _slack < predecessor.Completion)
            {
                Report(
                    ViolationKind.Precedence, row.Id, $"starts at {row.Start}, before '{id}' ends at {predecessor.Completion}");
            }
        }

        if (problem.KeepOrder && index > 0 && _rows[index - 1] is { } previous && row.Start + _slack < previous.Completion)
        {
            Report(ViolationKind.Order, row.Id, $"starts at {row.Start}, but must follow '{previous.Id}' in the given order");
        }
    }

    private void CheckDueDate(Job<T> job, ScheduledJob<T> row)
    {
        T due = _definitions.DueDate(job);
        if (row.Due is { } stated && Differ(stated, due, _slack + (tolerance * T.Abs(due))))
        {
            Report(ViolationKind.DueDate, row.Id, $"is given the due date {stated}, but the rule makes it {due}");
        }

        if (problem.Objective == Objective.Earliness && row.Completion > due + _slack)
        {
            Report(ViolationKind.Tardy, row.Id, $"ends at {row.Completion}, after its due date {due}, and no job may be tardy");
        }
    }

    private void CheckMachine()
    {
        // By midpoint, so that an instant rounded to just after the start of its neighbour still sorts before it.
        _busy.Sort((left, right) => (left.Start - right.Start).CompareTo(right.End - left.End));
        (T clock, string? running) = (T.Zero, null);
        foreach ((T start, T end, string id) in _busy)
        {
            // With pre-emption an instant may fall inside another job.
            if (problem.Preemption && start == end)
            {
                continue;
            }

            if (running is not null && start + _slack < clock)
            {
                Report(ViolationKind.Overlap, id, $"runs from {start}, while '{running}' runs until {clock}");
            }
            else if (problem.Objective == Objective.MaxDeviation && start > clock + _slack)
            {
                Report(ViolationKind.Idle, id, $"starts at {start}, but the machine may not idle from {clock}");
            }

            (clock, running) = end >= clock ? (end, id) : (clock, running);
        }
    }

    private void CheckClaim(T cost, T statedCost, T statedBound)
    {
        // A cost near zero is a difference of large times, and carries their rounding.
        T rate = problem.Jobs.Aggregate(
            T.One, (most, job) =>
                T.Max(most, T.Max(job.EarlinessCost ?? problem.EarlinessCost, job.TardinessCost ?? problem.TardinessCost)));
        T slack = (tolerance * T.Abs(cost)) + (_slack * rate);
        if (Differ(statedCost, cost, slack))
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
