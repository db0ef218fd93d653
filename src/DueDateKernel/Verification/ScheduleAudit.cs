using System.Globalization;

namespace DueDateKernel.Verification;

/// <summary>One run of the verifier: it collects every violation rather than stopping at the first.</summary>
internal sealed partial class ScheduleAudit<T>(Problem<T> problem, Parameters<T> parameters, T tolerance)
    where T : struct, INumber<T>
{
    private readonly Definitions<T> _definitions = new(problem, parameters);
    private readonly Dictionary<string, int> _indexOf = ProblemAudit.IndexJobs(problem);
    private readonly ScheduledJob<T>?[] _rows = new ScheduledJob<T>?[problem.Jobs.Count];
    private readonly ShopDefinitions<T> _shop = new(problem);
    private readonly Leeway<T> _leeway = new(problem, tolerance);
    private readonly List<(T Start, T End, int Job)> _busy = [];

    // For each job, the index of its machine if that is known, and its place among the rows as they were handed in.
    private readonly (int? Machine, int Place)[] _placed = new (int?, int)[problem.Jobs.Count];
    private readonly List<Violation> _violations = [];
    private int _tardyJobs;

    public Verdict<T> Run(IEnumerable<ScheduledJob<T>> jobs, (T Cost, T Bound)? stated)
    {
        Match(jobs);
        int[] scheduled = [.. Enumerable.Range(0, _rows.Length).Where(index => _rows[index].HasValue)];
        CheckParameters();
        foreach (int index in scheduled)
        {
            CheckMachine(index, _rows[index]!.Value);
            CheckWork(index, _rows[index]!.Value);
            CheckStart(index, _rows[index]!.Value);
            CheckDueDate(problem.Jobs[index], _rows[index]!.Value);
        }

        CheckKeptOrder(scheduled);
        T setupTime = CheckMachines();
        AuditedCost<T> price = CostAudit.PriceOf(
            _definitions, _leeway, scheduled.Select(index => (problem.Jobs[index], _rows[index]!.Value)), setupTime);
        if (stated is { } claim)
        {
            CheckClaim(price, claim.Cost, claim.Bound);
        }

        return new(_violations, price, _leeway) { TardyJobs = _tardyJobs };
    }

    private void Match(IEnumerable<ScheduledJob<T>> jobs)
    {
        foreach ((int place, ScheduledJob<T> row) in jobs.Index())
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
                _placed[index] = (problem.Machines is null || (row.Machine is null && _shop.Machines.Count == 1)
                    ? 0
                    : _shop.Find(row.Machine), place);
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
        else if (_placed[index].Machine is not null && _leeway.Misses(work, TimeOf(index), row.Completion, pieces.Count))
        {
            string where = TimeOf(index) == job.Duration ? "" : $" on machine '{MachineOf(index).Id}'";
            Report(ViolationKind.Duration, row.Id, $"runs for {work}, but its duration{where} is {TimeOf(index)}");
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
    }

    private void CheckDueDate(Job<T> job, ScheduledJob<T> row)
    {
        (T from, T due) = _definitions.Window(job, row);
        if (row.DueFrom is { } statedFrom && statedFrom != from && !IsRounded(statedFrom, from, job))
        {
            Report(ViolationKind.DueDate, row.Id, $"is given a window from {statedFrom}, but it begins at {from}");
        }

        if (row.Due is { } stated && stated != due && !IsRounded(stated, due, job))
        {
            Report(ViolationKind.DueDate, row.Id, $"is given the due date {stated}, but the rule makes it {due}");
        }

        bool isTardy = _leeway.IsAfter(row.Completion, due, job.Duration);
        _tardyJobs += isTardy ? 1 : 0;
        if (isTardy && _definitions.Demands.ForbidsTardiness)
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
        (T one, T other) = (TimeOf(first), TimeOf(second));
        return _leeway.IsAfter(end, start, T.IsZero(one) || T.IsZero(other) ? one + other : T.Min(one, other));
    }

    private void CheckClaim(AuditedCost<T> price, T statedCost, T statedBound)
    {
        T cost = price.Cost;
        if (!price.Allows(statedCost))
        {
            Report(ViolationKind.Cost, null, $"The stated cost is {statedCost}, but the schedule costs {cost}");
        }

        if (!(statedBound <= price.Highest))
        {
            Report(ViolationKind.Cost, null, $"The stated lower bound {statedBound} is above the schedule's cost {cost}");
        }
    }

    private void Report(ViolationKind kind, string? id, FormattableString fault) =>
        _violations.Add(new(kind, id, (id is null ? "" : $"Job '{id}' ") + fault.ToString(CultureInfo.InvariantCulture) + "."));
}
