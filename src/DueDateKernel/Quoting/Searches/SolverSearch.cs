using DueDateKernel.Rules;

namespace DueDateKernel.Quoting;

/// <summary>Asks the library's solvers for the least worst tardiness, and stops them as soon as that is 0 or cannot be.</summary>
internal sealed class SolverSearch<T>(SequencingProblem<T> problem, SearchOptions<T>? limits) : IDeadlineSearch<T>
    where T : struct, INumber<T>
{
    // A solver does not say how much of its effort it has used, so it gets ever more, and each try is charged in full.
    private const double FirstWorkPerOrder = 2_000, Growth = 6;

    private readonly bool _isOneMachine = problem.MachineCount == 1 && !problem.HasSetups;

    public (Assignment[]? Schedule, bool IsImpossible) Meet(T[] deadlines, Budget budget)
    {
        double first = FirstWorkPerOrder * problem.Count * (_isOneMachine ? 1 : Growth * Growth);
        for (double work = first; budget.Remaining >= Math.Min(work, budget.Remaining + 1) / Growth && budget.BeginTurn(); work *= Growth)
        {
            double granted = Math.Min(work, budget.Remaining);
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(limits?.CancellationToken ?? default);
            SearchOptions<T> options = new()
            {
                Effort = granted / budget.Ordinary,
                TimeLimit = limits?.TimeLimit is { } limit ? TimeSpan.FromTicks(Math.Max(0, (limit - budget.Elapsed).Ticks)) : null,
                CancellationToken = stop.Token,
                OnProgress = progress => (progress.LowerBound > T.Zero ? stop : null)?.Cancel(),
            };
            (Assignment[] schedule, T tardiness, T bound) = _isOneMachine ? OneMachine(deadlines, options) : Shop(deadlines, options);
            budget.Spend((long)granted);
            if (T.IsZero(tardiness) || bound > T.Zero)
            {
                return T.IsZero(tardiness) ? (schedule, false) : (null, true);
            }
        }

        return (null, false);
    }

    private (Assignment[] Schedule, T Tardiness, T Bound) OneMachine(T[] deadlines, SearchOptions<T> options)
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
        return (Array.ConvertAll(schedule.Order.ToArray(), order => new Assignment(order, 0)), found.Objective, found.LowerBound);
    }

    private (Assignment[] Schedule, T Tardiness, T Bound) Shop(T[] deadlines, SearchOptions<T> options) => ([], T.One, T.Zero);
}
