using DueDateKernel.Primitives;
using DueDateKernel.Rules;

namespace DueDateKernel.Search;

/// <summary>
/// The search of <see cref="ConReleaseSolver"/>, from a first schedule that it is given. The local search takes turns with
/// branching on positions, or for many jobs with the Lagrangian bound.
/// </summary>
internal sealed class ReleaseSearch<T>(
    T[] durations, T[] releases, T earlinessCost, T tardinessCost, T dueDateCost, Incumbent<T> best)
    where T : struct, INumber<T>
{
    private readonly Schedule<T> _trial = new(durations.Length);
    private readonly PositionWeights<T> _weights =
        PositionWeights<T>.For(durations.Length, earlinessCost, tardinessCost, dueDateCost);

    private readonly T _origin = releases.DefaultIfEmpty(T.Zero).Min();

    /// <summary>The price of a schedule, with its due date counted from the first release, as a lowered problem has it.</summary>
    public Price<T> PriceOf(Solution<T> timed) =>
        new(timed.Objective, new(T.Zero, timed.Parameters.D - _origin), timed.Parameters.D);

    /// <summary>After the proof, finds the least due date of that cost.</summary>
    public void SettleTies()
    {
        using PositionBranching<T> positions = new(durations, releases, _weights, best, Offer);
        new BranchAndBound(positions, best.Budget).Run();
    }

    public void Run()
    {
        (int count, Budget budget) = (durations.Length, best.Budget);
        if (!best.Spend(20L * count) || !BoundByPositions())
        {
            return;
        }

        double[] fromOrigin = Array.ConvertAll(releases, release => Rounding.ToDouble(release - _origin));
        PositionMoves moves = new(Rounding.ToDoubles(durations), fromOrigin, _weights.ToDoubles(), Offer);
        LocalSearch local = new(moves, budget);
        bool isSmall = count <= PositionBranching<T>.MostJobs;
        using PositionBranching<T>? positions = isSmall ? new(durations, releases, _weights, best, Offer) : null;
        BranchAndBound? tree = positions is null ? null : new(positions, budget);
        ScaledIncumbent<T>? scaled = !isSmall && DoubleFit<T>.IsInRange(Input()) ? new(new(Input().Lower()), best, Offer) : null;
        (CapacityBound? capacity, int[] suggested, Workspace<double> workspace) = (null, new int[count], new());
        foreach (double turn in budget.Rounds(first: 1000.0 * count * count))
        {
            budget.BeginTurn(isSmall ? turn : turn / 2);
            moves.Begin(best.Sequence);
            local.Run();
            if (tree is not null && budget.BeginTurn(3 * turn) && tree.Run())
            {
                best.Prove();
            }
            else if (scaled is not null && CapacityBound.Supports(scaled.Problem) && budget.BeginTurn(turn))
            {
                (capacity ??= new(scaled)).Run();

                // The multipliers know where each job belongs, which local moves are slow to find out among many jobs.
                if (budget.BeginTurn(turn))
                {
                    IndexSort.Ascending<double>(capacity.Middles, suggested, workspace);
                    moves.Begin(suggested);
                    local.Run();
                }
            }
        }
    }

    private GeneralInput<T> Input() =>
        new(Rule.Con, Objective.EarlinessTardiness, ProblemFeatures.None, new(durations.Length, []))
        {
            Durations = durations,
            Releases = releases,
            AgreedDates = new T?[durations.Length],
            EarlinessCosts = Array.ConvertAll(durations, _ => earlinessCost),
            TardinessCosts = Array.ConvertAll(durations, _ => tardinessCost),
            DueDateCost = dueDateCost,
        };

    // The pre-emptive schedule suggests two sequences: its own, and that with the closed-up jobs as if they had no releases.
    private bool BoundByPositions()
    {
        (ReleaseBound<T> bound, Budget budget) = (new(durations, releases, _weights), best.Budget);
        best.Raise(bound.From(0, T.Zero));
        int[] sequence = [.. bound.Finishers];
        if (best.Spend(50L * durations.Length))
        {
            Offer(sequence);
        }

        if (best.Spend(durations.Length))
        {
            bound.MatchFront(sequence, _weights.ClosedUp);
            Offer(sequence);
        }

        if (budget.BeginTurn(budget.Ordinary / 3) && Array.TrueForAll(durations, Rounding.IsInRange))
        {
            (double[] p, double[] r) = (Rounding.ToDoubles(durations), Rounding.ToDoubles(releases));
            best.RaiseRounded(new IdleBound(p, r, Rounding.ToDoubles(bound.Ends), _weights.ToDoubles(), budget).Find());
        }

        return budget.BeginTurn();
    }

    private void Offer(ReadOnlySpan<int> sequence)
    {
        sequence.CopyTo(_trial.Order);
        best.Spend(12L * sequence.Length);
        best.Offer(sequence, PriceOf(ConTiming.Solve<T>(durations, releases, earlinessCost, tardinessCost, dueDateCost, _trial)));
    }
}
