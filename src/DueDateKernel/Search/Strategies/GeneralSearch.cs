using DueDateKernel.Rules;

namespace DueDateKernel.Search;

/// <summary>
/// Searches any combination, in a type that can divide. Dispatch rules give the first sequences. Few jobs then go to branch and
/// bound, and a sum with one parameter to the grid of times. After that, local search and a bound over boxes of parameters take
/// ever longer turns, until they meet or the work is spent.
/// </summary>
internal sealed class GeneralSearch<T>
    where T : struct, INumber<T>
{
    private readonly GeneralInput<T> _input;
    private readonly SearchOptions<T>? _options;
    private readonly Budget _budget;
    private readonly int _alwaysProved;
    private InsertionBranching<T>? _branching;
    private BranchAndBound? _tree;

    // The work that only the grid may use.
    private double _heldBack;

    public GeneralSearch(GeneralInput<T> input, Budget budget, SearchOptions<T>? options, int? alwaysProved = null)
    {
        (_input, _budget, _options, Problem) = (input, budget, options, input.Lower());
        _alwaysProved = alwaysProved ?? SearchSizes.AlwaysProvedOn(Problem.Machines.Count);
        Best = new(Problem.SequenceLength, budget, options);
        Pricer = new(Problem, budget, input.Rule == Rule.Dif ? OwnDate : null);
        _heldBack = budget.Remaining * (1 - (1 / SearchSizes.EffortFactor(input.Rule, input.Objective, Problem.Count)));
    }

    public SearchProblem<T> Problem { get; }

    public Incumbent<T> Best { get; }

    public SequencePricer<T> Pricer { get; }

    public ScaledIncumbent<T> Scaled => field ??= new(Copy, Best, sequence => Offer(sequence));

    public SequenceSearch InDoubles => field ??= new(Scaled);

    private DoubleCopy<T> Copy => field ??= new(Problem);

    private double Left => _budget.Remaining - _heldBack;

    public Solution<T> Solve(ScheduleSpans<T> schedule)
    {
        Run(_options?.StartOrder is { } order ? GeneralChecks.StartOrder(order, Problem.Count) : null);
        return new ScheduleWriter<T>(_input, Problem, Pricer.Timing).Write(Best, schedule);
    }

    /// <summary>Leaves the best solution and bound in <see cref="Best"/>.</summary>
    /// <exception cref="DueDateException">There is no schedule, or none was found.</exception>
    public void Run(int[]? start = null)
    {
        if (KnownSequence.Find(_input, Problem) is { } known)
        {
            Price<T> price = Offer(known) ?? throw Deadlines.MissedInOrder(Problem, Pricer.Timing);
            Best.Raise(price.Bound ?? price.Cost);
            return;
        }

        FindFirst(start);
        if (_budget.BeginTurn(Left / 2))
        {
            int[] none = Sequences.Unplaced(Sequences.Identity(Problem.Count), Problem.Machines.Count);
            Best.Raise(Pricer.Relax(none, Problem.Machines.Count - 1, null)?.Cost ?? T.Zero);
            InDoubles.Rules.OfferOthers();
        }

        if (Problem.Count > SearchSizes.AlwaysProvedOnMachines)
        {
            InDoubles.Improve(Math.Min(500.0 * Problem.Count * Problem.Count, Math.Min(Left, _budget.Ordinary) / 16));
        }

        if (Problem.Count <= _alwaysProved)
        {
            _ = (_budget.BeginTurn() && Branch()) || (Pricer.HasTies && Best.TurnToTies() && Branch());
            return;
        }

        SearchGrid();
        if (BeginTurn(Left))
        {
            new SpecialCases<T>(_input, this, _options).Consult();
        }

        if (BeginTurn(Left))
        {
            TakeTurns(Problem.IsSum ? BoundOfSum() : new OverloadBound<T>(this).Run);
        }
    }

    /// <summary>Prices a sequence, keeps it if it is the best, and gives its price unless it is dearer.</summary>
    public Price<T>? Offer(ReadOnlySpan<int> sequence)
    {
        Price<T>? priced = Pricer.Price(sequence, Best.Ceiling, Best.Exists ? Best.Point : null);
        if (priced is { } price)
        {
            Best.Offer(sequence, price);
        }

        return priced;
    }

    /// <summary>A time in the units of the methods in doubles.</summary>
    public double ToDouble(T time) => Copy.ToDouble(time);

    /// <summary>Offers the sequence that follows an order of the jobs, as far as the arcs allow.</summary>
    public void OfferInOrder(ReadOnlySpan<int> order)
    {
        for (int rank = 0; rank < order.Length; rank++)
        {
            InDoubles.Scheduler.Keys[order[rank]] = rank;
        }

        InDoubles.Rules.Offer(default);
    }

    // Whatever the limits.
    private void FindFirst(int[]? start)
    {
        if (start is not null)
        {
            OfferInOrder(start);
        }

        InDoubles.Rules.OfferSafest();
        if (!Best.Exists && Problem.HasDeadlines)
        {
            new Deadlines<T>(_input, this, _options).Meet();
        }

        if (!Best.Exists && _budget.BeginTurn(Left / 2) && Branch() is var isDone && !Best.Exists)
        {
            throw Deadlines.NoWayToKeepOrder(isDone);
        }

        if (!Best.Exists)
        {
            throw Deadlines.NoWayToKeepOrder(isProved: false);
        }
    }

    private T OwnDate(int job, T completion) =>
        _input.HasOwnDate(job) ? _input.OwnDate(job, completion + Problem.Origin) : T.Zero;

    private bool BeginTurn(double work) => Left > 0 && _budget.BeginTurn(Math.Min(work, Left));

    // True if no node is left.
    private bool Branch()
    {
        _branching ??= new(Problem, Pricer, Best, settlesTies: Problem.Count <= _alwaysProved && Pricer.HasTies);
        if (!(_tree ??= new(_branching, _budget)).Run())
        {
            return false;
        }

        Best.Raise(T.Min(Best.Cost, _branching.Unsettled ?? Best.Cost));
        return true;
    }

    private void SearchGrid()
    {
        SearchProblem<double> problem = Scaled.Problem;
        if (!GridBound.Supports(problem) || !DoubleFit<T>.IsInRange(_input))
        {
            _heldBack = Problem.Machines.HasSetups ? 0 : _heldBack;
            return;
        }

        // With a parameter, arcs or machines the grid comes to good schedules late, and a time limit may end it before that.
        if (!problem.Range.IsPoint || problem.Graph.ArcCount > 0 || problem.Machines.Count > 1)
        {
            double cubed = Math.Pow(problem.Count, 3);
            InDoubles.Improve(problem.Machines.Count > 1
                ? Math.Min(4000 * cubed, Math.Min(1.5 * _budget.Ordinary, _budget.Remaining / 3))
                : Math.Min(100 * cubed, Left / 4));
        }

        double share = Left;
        if (_budget.BeginTurn(_heldBack + (share / 2)))
        {
            new GridBound(Scaled, InDoubles).Run();
            _heldBack = Math.Max(0, _budget.Remaining - share);
        }
    }

    private Func<bool> BoundOfSum()
    {
        if (!DoubleFit<T>.IsInRange(_input))
        {
            return () => false;
        }

        if (!GroupBound.Supports(Scaled.Problem) || !BeginTurn(Left / 2))
        {
            return () => InDoubles.BoundByCapacity();
        }

        GroupBound groups = new(Scaled.Problem, _budget);
        Offer(groups.Sequence);
        Scaled.Raise(RangeSplitter.LeastBound(Scaled.Problem.Range.High.K, groups.Within, halvings: 300, _budget));
        return () => InDoubles.BoundByCapacity(box => groups.Within(box.Low.K, box.High.K));
    }

    // A turn of `bound` says whether another could raise the bound. The turns are sized to end with the default effort.
    private void TakeTurns(Func<bool> bound)
    {
        bool isOpen = true;
        double first = Math.Max(1e4, Math.Min(Left, _budget.Ordinary) / (Problem.Count < 200 ? 126 : 6));

        // A bound knows set-ups only at their least, so the local search gets most of the work.
        double share = Problem.Machines.HasSetups && Problem.Count < 1000 ? 0.02 : 1;
        for (double work = first; BeginTurn(share * work); work *= 2)
        {
            isOpen = isOpen && bound();
            InDoubles.Improve(Math.Min(Left, isOpen && share == 1 ? work / 2 : 2 * work));
            if (Problem.Count <= SearchSizes.MostInTree(_alwaysProved) && BeginTurn(2 * work))
            {
                Branch();
            }
            else if (!isOpen && Problem.Shape.Preempts)
            {
                return;
            }
        }
    }
}
