namespace DueDateKernel.Tests.Support;

/// <summary>The best times and parameters for a fixed sequence on each machine, as a linear programme.</summary>
internal sealed class FixedSequences
{
    private const int K = 0;
    private const int Q = 1;
    private const int MinusQ = 2;
    private const int W = 3;
    private const int Height = 4;
    private const int Shared = 5;

    // So small that it only ever settles a tie.
    private static readonly Rational Tilt = new(1, 100_000_000);

    private readonly Problem<Rational> _problem;
    private readonly int[][] _sequences;
    private readonly Turn[] _turns;

    public FixedSequences(Problem<Rational> problem, int[][] sequences)
    {
        (_problem, _sequences, _turns) = (problem, sequences, new Turn[problem.Jobs.Count]);
        foreach ((int index, int[] jobs) in sequences.Index())
        {
            Machine<Rational> machine = problem.Machines?[index] ?? new("1");
            for (int place = 0; place < jobs.Length; place++)
            {
                (Job<Rational> job, int? previous) = (problem.Jobs[jobs[place]], place > 0 ? jobs[place - 1] : null);
                Rational setup = SetupBefore(job, previous is { } last ? problem.Jobs[last].Family : machine.Family);
                _turns[jobs[place]] = new(previous, setup, job.Duration / machine.Speed, machine.Ready);
            }
        }
    }

    private int Count => _turns.Length;

    private Rational SetupCost => _turns.Aggregate(Rational.Zero, (sum, turn) => sum + (_problem.SetupCost * turn.Setup));

    /// <summary>The least cost and the least sum of due dates that reaches it, or null if there is no schedule.</summary>
    public (Rational Cost, Rational DueSum)? Price() => EarliestEnds() is not { } ends ? null
        : _problem.Objective == Objective.TardyJobs ? Enumerable.Range(0, 1 << Count).Min(tardy => PriceTardySet(ends, tardy))
        : PriceTimes();

    private Rational SetupBefore(Job<Rational> job, string family) => family is not null && family == job.Family
        ? 0
        : (_problem.Setups ?? []).Where(entry => entry.From == family && entry.To == job.Family)
            .Select(entry => (Rational?)entry.Duration).FirstOrDefault() ?? job.Setup ?? _problem.Setup;

    // Null if the sequences and the arcs wait for each other.
    private Rational[] EarliestEnds()
    {
        Rational?[] ends = new Rational?[Count];
        for (int round = 0; round < Count; round++)
        {
            foreach ((int job, Turn turn) in _turns.Index())
            {
                Rational?[] waits =
                [
                    (turn.Previous is { } previous ? ends[previous] : turn.Ready) + turn.Setup,
                    _problem.Jobs[job].Release,
                    .. AnyProblem.Predecessors(_problem, job).Select(before => ends[before]),
                ];
                ends[job] = waits.Contains(null) ? null : waits.Max() + turn.Time;
            }
        }

        return ends.Contains(null) ? null : [.. ends.Select(end => end.Value)];
    }

    // Idle time never helps here, so only the parameters are left to choose. They must date all other jobs on time.
    private (Rational Cost, Rational DueSum)? PriceTardySet(Rational[] ends, int tardy)
    {
        Model model = new(_problem, Shared) { FixedCost = SetupCost };
        foreach ((int index, Job<Rational> job) in _problem.Jobs.Index())
        {
            Date due = model.AddDueDate(job, ownDate: -1);
            if ((tardy >> index & 1) == 1)
            {
                model.FixedCost += job.TardyJobCost ?? _problem.TardyJobCost;
            }
            else
            {
                model.Programme.AtLeast(ends[index] - due.Constant, due.Terms);
            }
        }

        return model.Solve();
    }

    private (Rational Cost, Rational DueSum)? PriceTimes()
    {
        (Objective objective, bool hasOwnDates) = (_problem.Objective, _problem.Rule == Rule.Dif);
        bool isSum = objective is Objective.EarlinessTardiness or Objective.Earliness;
        Model model = new(_problem, Shared + ((hasOwnDates ? 4 : 2) * Count)) { FixedCost = SetupCost };
        Rational[] interrupted = _problem.Preemption && !_problem.KeepOrder ? RunByPriority(_sequences.Single()) : null;
        foreach ((int index, Job<Rational> job) in _problem.Jobs.Index())
        {
            (int end, int own) = (Shared + index, isSum ? Shared + Count + index : Height);
            (int ownDate, int leadTime) = (Shared + (2 * Count) + index, Shared + (3 * Count) + index);
            Date due = model.AddDueDate(job, ownDate);
            Date from = job.Due is null
                ? due with { Terms = [.. due.Terms.Where(term => term.Variable != W)] }
                : due with { Constant = objective == Objective.MaxDeviation ? due.Constant : job.DueFrom ?? due.Constant };
            model.Costs[own] = 1;
            if (interrupted is null)
            {
                AddTiming(model.Programme, index);
            }
            else
            {
                model.Programme.AtLeast(interrupted[index], (end, 1));
            }

            if (hasOwnDates && job.Due is null)
            {
                model.Costs[leadTime] = _problem.DueDateCost;
                model.Programme.AtLeast(-job.Release - _problem.FreeLeadTime, (leadTime, 1), (ownDate, -1));
            }

            // weight · own ≥ rate · (completion − date)
            void Pays(Rational rate, Rational weight, Date date) => model.Programme.AtLeast(
                -rate * date.Constant,
                [(own, weight), (end, -rate), .. date.Terms.Select(term => (term.Variable, rate * term.Factor))]);
            Pays(objective == Objective.MaxTardiness ? 0 : -(job.EarlinessCost ?? _problem.EarlinessCost), 1, from);
            bool isDeadline = objective == Objective.Earliness;
            Pays(isDeadline ? 1 : job.TardinessCost ?? _problem.TardinessCost, isDeadline ? 0 : 1, due);
        }

        return model.Solve();
    }

    private void AddTiming(LinearProgramme programme, int job)
    {
        (Turn turn, int end) = (_turns[job], Shared + job);
        (int, Rational)[] SincePrevious(int sign) =>
            turn.Previous is { } previous ? [(end, sign), (Shared + previous, -sign)] : [(end, sign)];

        programme.AtLeast(_problem.Jobs[job].Release + turn.Time, (end, 1));
        programme.AtLeast((turn.Previous is null ? turn.Ready : 0) + turn.Setup + turn.Time, SincePrevious(1));
        foreach (int before in AnyProblem.Predecessors(_problem, job))
        {
            programme.AtLeast(turn.Time, (end, 1), (Shared + before, -1));
        }

        if (_problem.Objective == Objective.MaxDeviation)
        {
            programme.AtLeast(-turn.Time, SincePrevious(-1));
        }
    }

    private Rational[] RunByPriority(int[] order) => ByPriority.Completions(
        order,
        [.. _problem.Jobs.Select(job => job.Duration)],
        [.. _problem.Jobs.Select(job => job.Release)],
        job => AnyProblem.Predecessors(_problem, job));

    /// <summary>A job's place on its machine, which is free from <paramref name="Ready"/>.</summary>
    private readonly record struct Turn(int? Previous, Rational Setup, Rational Time, Rational Ready);

    /// <summary>A date as a constant plus multiples of variables.</summary>
    private readonly record struct Date(Rational Constant, (int Variable, Rational Factor)[] Terms);

    private sealed class Model(Problem<Rational> problem, int variables)
    {
        private readonly Rational[] _dueSum = new Rational[variables];
        private Rational _fixedDues;

        public LinearProgramme Programme { get; } = new(variables);

        public Rational[] Costs { get; } = [problem.KCost, problem.QCost, .. new Rational[variables - 2]];

        public Rational FixedCost { get; set; }

        /// <summary>The end of a job's window. What the job pays for the parameters is added to their costs.</summary>
        public Date AddDueDate(Job<Rational> job, int ownDate)
        {
            bool mayBeNegative = problem.Objective == Objective.MaxDeviation && !problem.NonNegativeQ;
            (int, Rational)[] slack = mayBeNegative ? [(Q, 1), (MinusQ, -1)] : [(Q, 1)];
            (int, Rational)[] width = problem.WindowCost is null ? [] : [(W, 1)];
            Rational origin = problem.FromRelease ? job.Release : 0;
            Date due = job.Due is { } agreed ? new(agreed, []) : problem.Rule switch
            {
                Rule.Con => new(0, [(Q, 1), .. width]),
                Rule.Slk => new(job.Release + job.Duration, [.. slack, .. width]),
                Rule.Twk => new(origin, [(K, job.Duration)]),
                Rule.Ppw => new(origin, [(K, job.Duration), .. slack]),
                Rule.Dif => new(0, [(ownDate, 1)]),
                _ => throw new ArgumentException("The rule is not linear, or the job has no date.", nameof(job)),
            };
            Costs[Q] += job.Due is null && problem.Rule == Rule.Con ? problem.DueDateCost : 0;
            Costs[W] += job.Due is null ? problem.WindowCost ?? 0 : 0;
            _fixedDues += due.Constant;
            Array.ForEach(due.Terms, term => _dueSum[term.Variable] += term.Factor);
            return due;
        }

        public (Rational Cost, Rational DueSum)? Solve()
        {
            Rational tilt = problem.Objective == Objective.MaxDeviation ? 0 : Tilt;
            Rational[] values = Programme.Minimise([.. Costs.Zip(_dueSum, (cost, due) => cost + (tilt * due))]);
            Rational Total(Rational[] factors) =>
                factors.Zip(values).Aggregate(Rational.Zero, (sum, pair) => sum + (pair.First * pair.Second));
            return values is null ? null : (FixedCost + Total(Costs), _fixedDues + Total(_dueSum));
        }
    }
}
