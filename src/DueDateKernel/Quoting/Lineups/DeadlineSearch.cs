using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Quoting;

/// <summary>Asks the lateness search whether the orders of a lineup can meet some deadlines, in any sequence.</summary>
internal sealed class DeadlineSearch<T>(Lineup<T> lineup)
    where T : struct, INumber<T>
{
    /// <summary>Up to this many orders, the default effort is raised so that it suffices for a proof.</summary>
    public const int AlwaysProved = 16;

    private readonly T[] _durations = lineup.Column(order => order.Duration);
    private readonly T[] _releases = lineup.Column(order => T.Max(order.Release, lineup.Machine.FreeAt));
    private readonly PrecedenceGraph _arcs = lineup.Arcs();
    private readonly Schedule<T> _schedule = new(lineup.Count);

    /// <summary>Returns the places in a sequence that meets them, or else whether it is proved that none does.</summary>
    public (int[]? Sequence, bool IsImpossible) Meet(T[] deadlines, Budget budget)
    {
        // With one price for any tardiness, the search drops every branch that must be tardy at all.
        LatenessNode<T> root = new(_durations, _releases, deadlines, _arcs);
        Solution<T> found = budget.Lend(
            budget.Remaining,
            lineup.Count,
            share => LatenessTree<T>.Solve(root, late => late > T.Zero ? T.One : T.Zero, share, null, _schedule).ToSolution());
        budget.SpendOn<T>(root.Work);
        return T.IsZero(found.Objective) ? (_schedule.Order.ToArray(), false) : (null, found.Status == SolveStatus.Optimal);
    }
}
