
namespace DueDateKernel.Quoting;

/// <summary>
/// Searches for other machines and sequences in which some orders end sooner and no other is harmed, and adopts what it finds.
/// </summary>
internal sealed class Resequencing<T>
    where T : struct, INumber<T>
{
    /// <summary>Up to this many orders, the default effort is raised so that it suffices for a proof.</summary>
    public const int AlwaysProved = 13;

    private const long WorkToCopyAnOrder = 150;

    private readonly Transaction<T> _change;
    private readonly SequencingProblem<T> _problem;
    private readonly Budget _budget;
    private readonly T[] _deadlines;
    private readonly int[] _subjects;
    private readonly IDeadlineSearch<T> _search;

    private Resequencing(Transaction<T> change, Predicate<OrderKey> isSubject, bool usesMargins, Budget budget)
    {
        (_change, _problem, _budget) = (change, new(change.Plan), budget);
        T margin = usesMargins ? T.Zero : change.Plan.Settings.Margin;
        _deadlines = Array.ConvertAll(_problem.Nodes, node => Within(T.Max(node.Order.Due - margin, node.Completion)));
        _subjects = [.. Enumerable.Range(0, _problem.Count).Where(order => isSubject(_problem.Nodes[order].Key))];
        bool suitsLatenessSearch = _problem.MachineCount == 1 && !_problem.HasSetups;
        _search = _problem.Count <= (suitsLatenessSearch ? AlwaysProved : ExactSearch<T>.MostOrders)
            ? new ExactSearch<T>(_problem)
            : new SolverSearch<T>(_problem, change.Options);
        budget.SpendOn<T>(WorkToCopyAnOrder * _problem.Count);
    }

    /// <summary>Whether a budget is worth starting a search with.</summary>
    public static bool IsAffordable(ShopPlan<T> plan, Budget budget)
    {
        bool isQuick = plan.Count <= ExactSearch<T>.MostOrders || (plan.Machines.Length == 1 && !plan.MayHaveSetups);
        return budget.BeginTurn()
            && budget.Affords<T>((WorkToCopyAnOrder * plan.Count) + SolverSearch<T>.LeastWork(plan.Count, isQuick));
    }

    /// <summary>Makes the last of some orders end as soon as possible.</summary>
    /// <param name="change">The transaction.</param>
    /// <param name="keys">The orders.</param>
    /// <param name="bound">A lower bound that is known.</param>
    /// <param name="goal">A completion that is early enough, if there is one.</param>
    /// <param name="budget">The work that it may do.</param>
    /// <param name="usesMargins">Whether the other orders may lose their margins.</param>
    public static (bool IsBetter, T Bound) EndSooner(
        Transaction<T> change, OrderKey[] keys, T bound, T? goal, Budget budget, bool usesMargins = false) =>
        IsAffordable(change.Plan, budget)
            ? new Resequencing<T>(change, keys.ToHashSet().Contains, usesMargins, budget).Minimize(_ => T.Zero, bound, goal)
            : (false, bound);

    /// <summary>Makes the worst tardiness as small as possible. Any order may be harmed, up to that.</summary>
    public static void MinimizeWorstTardiness(Transaction<T> change, Budget budget)
    {
        if (IsAffordable(change.Plan, budget))
        {
            // The other half is for making as few late as possible.
            budget.Lend(budget.Remaining / 2, change.Plan.Count, share =>
                new Resequencing<T>(change, _ => true, usesMargins: true, share).Minimize(
                    node => node.Order.Due, T.Zero, goal: null));
        }
    }

    /// <summary>Looks for sequences in which some late orders are all on time.</summary>
    public static bool TryKeep(Transaction<T> change, OrderKey[] late, Budget budget)
    {
        if (!IsAffordable(change.Plan, budget) || Array.Exists(late, key => IsHopeless(change.Plan, change.Plan[key])))
        {
            return false;
        }

        Resequencing<T> search = new(change, late.ToHashSet().Contains, usesMargins: true, budget);
        return search.Adopt(search.Meet(node => node.Order.Due, T.Zero).Schedule);
    }

    private static bool IsHopeless(ShopPlan<T> plan, OrderNode<T> node) =>
        Tolerance.Snap(EarliestBound<T>.Alone(plan, plan.DemandOf(node.Order)), node.Order.Due) > node.Order.Due;

    // A solver's own tolerance grows with the latest date that it sees, and has to stay below the step.
    private T Within(T deadline) => T.Min(Tolerance.After(deadline), _problem.Horizon);

    // Minimises the most by which a subject ends after its offset. Asking for just a little less than the best usually ends in a
    // proof, and halving in between keeps the number of rounds small.
    private (bool IsBetter, T Bound) Minimize(Converter<OrderNode<T>, T> offsetOf, T bound, T? goal)
    {
        if (_subjects is [])
        {
            return (false, bound);
        }

        T ValueOf(T[] ends) => _subjects.Max(order => ends[order] - offsetOf(_problem.Nodes[order]));
        T value = ValueOf(Array.ConvertAll(_problem.Nodes, node => node.Completion));
        T step = _problem.LeastStep(Array.ConvertAll(_subjects, order => offsetOf(_problem.Nodes[order])));
        Assignment[]? best = null;
        for (int round = 0; bound <= value - step && bound < value; round++)
        {
            // Where all orders are subjects, the first question is whether every promise can be kept.
            T justLess = value - step;
            T tried = round == 0 && _subjects.Length == _problem.Count ? bound
                : round % 2 == 1 ? bound + ((justLess - bound) / (T.One + T.One))
                : justLess;
            (Assignment[]? schedule, bool isImpossible) = value <= goal ? default : Meet(offsetOf, tried);
            if (schedule is not null && ValueOf(_problem.Completions(schedule)) is var found && found < value)
            {
                (best, value) = (schedule, found);
            }
            else if (isImpossible)
            {
                bound = tried == justLess ? value : tried;
            }
            else
            {
                return (Adopt(best), bound);
            }
        }

        return (Adopt(best), value);
    }

    private (Assignment[]? Schedule, bool IsImpossible) Meet(Converter<OrderNode<T>, T> offsetOf, T allowance)
    {
        Array.ForEach(_subjects, order => _deadlines[order] = Within(offsetOf(_problem.Nodes[order]) + allowance));
        return _budget.BeginTurn() ? _search.Meet(_deadlines, _budget) : default;
    }

    private bool Adopt(Assignment[]? schedule)
    {
        if (schedule is not null)
        {
            Placing<T>.Resequence(_change, schedule.Select(step => (_problem.Nodes[step.Order].Key, step.Machine)));
        }

        return schedule is not null;
    }
}
