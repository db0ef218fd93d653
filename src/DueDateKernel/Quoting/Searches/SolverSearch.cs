using DueDateKernel.Rules;

namespace DueDateKernel.Quoting;

/// <summary>Asks the library's solvers for the least worst tardiness, and stops them as soon as that is 0 or cannot be.</summary>
internal sealed class SolverSearch<T>(SequencingProblem<T> problem, SearchOptions<T>? limits) : IDeadlineSearch<T>
    where T : struct, INumber<T>
{
    // A solver does not say how much of its effort it has used, so it gets ever more, and each try is charged in full.
    private const double Growth = 6;

    private readonly bool _isOneMachine = problem.MachineCount == 1 && !problem.HasSetups;

    /// <summary>The least work with which a try is worth making.</summary>
    public static double LeastWork(int orders, bool isOneMachine) => (isOneMachine ? 350.0 : 10_000.0) * orders;

    public (Assignment[]? Schedule, bool IsImpossible) Meet(T[] deadlines, Budget budget)
    {
        double first = Growth * LeastWork(problem.Count, _isOneMachine);
        for (double work = first; budget.BeginTurn() && budget.Remaining >= work / Growth; work *= Growth)
        {
            double granted = Math.Min(work, budget.Remaining);
            TimeSpan? timeLeft = limits?.TimeLimit - budget.Elapsed;
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(limits?.CancellationToken ?? default);
            SearchOptions<T> options = (limits ?? new()) with
            {
                Effort = granted / budget.Ordinary,
                TimeLimit = timeLeft < TimeSpan.Zero ? TimeSpan.Zero : timeLeft,
                CancellationToken = stop.Token,
                OnProgress = progress => (progress.LowerBound > T.Zero ? stop : null)?.Cancel(),
            };
            Answer? answer = _isOneMachine ? SolveOneMachine(deadlines, options) : SolveShop(deadlines, options);
            budget.Spend((long)granted);
            if (answer is not { } found || found.Bound > T.Zero)
            {
                return (null, IsImpossible: answer is not null);
            }

            if (T.IsZero(found.Tardiness))
            {
                // A solver has a tolerance of its own, so the book's sums have the last word.
                return (problem.Meets(found.Schedule, deadlines) ? found.Schedule : null, false);
            }
        }

        return (null, false);
    }

    private Answer SolveOneMachine(T[] deadlines, SearchOptions<T> options)
    {
        Arc[] arcs = [.. problem.Predecessors.SelectMany((all, order) => all.Select(before => new Arc(before, order)))];
        Schedule<T> schedule = new(problem.Count);
        Solution<T> found = GivenUninterruptedSolver.Solve<T>(
            Array.ConvertAll(problem.Nodes, node => node.Time),
            Array.ConvertAll(problem.Releases, release => T.Max(release, problem.Free[0])),
            deadlines,
            arcs is [] ? null : new(problem.Count, arcs),
            T.One,
            schedule,
            options);
        Assignment[] sequence = Array.ConvertAll(schedule.Order.ToArray(), order => new Assignment(order, 0));
        return new(sequence, found.Objective, found.LowerBound);
    }

    private Answer? SolveShop(T[] deadlines, SearchOptions<T> options)
    {
        try
        {
            Plan<T> plan = DueDates.Solve(problem.ToProblem(deadlines), options);
            Dictionary<string, int> indexOf = problem.Nodes.Index().ToDictionary(each => $"{each.Item.Key}", each => each.Index);
            Assignment[] schedule = [.. plan.Jobs.Select(job => new Assignment(indexOf[job.Id], problem.IndexOf(job.Machine)))];
            return new(schedule, plan.Objective, plan.LowerBound);
        }
        catch (DueDateException error) when (error.Code is ErrorCode.TooLarge or ErrorCode.UnsupportedProblem)
        {
            // A shop beyond the solvers' limits keeps its quick dates, which are safe.
            return null;
        }
    }

    private readonly record struct Answer(Assignment[] Schedule, T Tardiness, T Bound);
}
