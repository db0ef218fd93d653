using DueDateKernel.Engine;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>One general solve, in a type that can divide: it prices an order that is known, and else searches for one.</summary>
internal sealed class GeneralRun<T>(GeneralInput<T> input, Budget budget, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    private readonly BestSchedule<T> _best = new(new(input), budget, options?.OnProgress);

    public Solution<T> Solve(ScheduleSpans<T> schedule)
    {
        GeneralProblem<T> problem = _best.Problem;
        int[]? start = options?.StartOrder is { } order ? GeneralChecks.StartOrder(order, problem.Count) : null;
        SpecialSolvers<T> specials = new(_best, options);
        if (KnownOrder.Find(problem) is { } known)
        {
            _best.Raise(_best.Offer(known)?.Bound ?? throw Deadlines.MissedInOrder(_best));
            return _best.Write(schedule);
        }

        GeneralSearch<T> search = new(_best);
        if (start is not null)
        {
            _best.Offer(Orders.AlongArcs(start, problem.Graph));
        }

        search.Start();
        if (!_best.Exists)
        {
            Deadlines.Meet(_best, specials);
        }

        search.Run(() => specials.Consult(search));
        return _best.Write(schedule);
    }
}
