namespace DueDateKernel.Search;

/// <summary>
/// Bounds a maximum within a box of parameters. A point and a height z give each job a deadline, and if some jobs cannot all
/// meet theirs, one of them is too late: z is at least the least of their costs. An affine function below that least is a cut.
/// </summary>
/// <remarks>
/// Near an optimum one job is the cheapest throughout the box, so the cuts become exact and the bound is the pre-emptive
/// optimum. Earliness on a machine that never idles is lateness with time running backwards.
/// </remarks>
internal sealed class OverloadBound<T>
    where T : struct, INumber<T>
{
    private const int MostCuts = 40;
    private const int MostBoxes = 4096;

    // A box that has been halved this often is as small as a double can tell, and its fractions grow costly.
    private const int MostHalvings = 120;

    private readonly GeneralSearch<T> _search;
    private readonly Incumbent<T> _best;
    private readonly SearchProblem<T> _problem;
    private readonly CuttingPlanes<T> _model;
    private readonly (OverloadFinder<T> Finder, AffineFunction<T>[] Dues)[] _sides;
    private readonly RangeSplitter<(ParameterBox<T> Box, int Halvings), T> _splitter;
    private readonly T[] _rates;

    public OverloadBound(GeneralSearch<T> search)
    {
        SearchProblem<T> problem = search.Problem;
        (_search, _best, _problem, _model) = (search, search.Best, problem, new(problem));
        AffineFunction<T>[] dues = Array.ConvertAll(problem.Jobs, job => job.Due);
        (_sides, _rates) = ([(OverloadFinder<T>.Of(problem), dues)], Array.ConvertAll(problem.Jobs, job => job.LateRate));
        if (problem.Shape.ForbidsIdleTime)
        {
            PrecedenceGraph reversed =
                new(problem.Count, [.. problem.Graph.SortedArcs.ToArray().Select(arc => new Arc(arc.After, arc.Before))]);
            SearchShape shape = problem.Shape with { Graph = reversed };
            T[] tails = new SearchProblem<T>(problem.Durations, problem.Releases, problem.Jobs, problem.Machines, shape).Heads;
            AffineFunction<T>[] mirrored =
                [.. problem.Jobs.Select((job, index) => problem.TotalWork + problem.Durations[index] - job.DueFrom)];
            _sides = [_sides[0], (new(problem.Durations, tails, reversed), mirrored)];
        }

        // Where only tardiness counts, a parameter that costs nothing may as well be greatest.
        (ParameterPoint<T> low, ParameterPoint<T> high) = problem.Range;
        bool Rises(ParameterCost<T> cost) => !problem.Shape.ForbidsIdleTime && cost == default;
        _splitter = new(Refine, (_, bound) => _best.RulesOut(bound), _best.Budget, MostBoxes);
        _splitter.Add((new(new(Rises(problem.KCost) ? high.K : low.K, Rises(problem.QCost) ? high.Q : low.Q), high), 0), T.Zero);
    }

    private enum Axis
    {
        None,
        K,
        Q,
    }

    /// <summary>The least bound of any box.</summary>
    public T Bound => _splitter.Bound ?? T.Zero;

    /// <summary>Raises the bound until the turn ends. False if it can do no more.</summary>
    public bool Run()
    {
        bool isOpen = _splitter.Run();
        _best.Raise(Bound);
        return isOpen;
    }

    private void Refine((ParameterBox<T> Box, int Halvings) range, T known)
    {
        Axis axis = AddCuts(range.Box);
        T bound = T.Max(known, _model.Value);
        if (axis == Axis.None || range.Halvings == MostHalvings || !_splitter.HasRoom)
        {
            _splitter.Close(bound);
            return;
        }

        (ParameterBox<T> lower, ParameterBox<T> upper) = range.Box.Halve(alongK: axis == Axis.K);
        _splitter.Add((lower, range.Halvings + 1), bound);
        _splitter.Add((upper, range.Halvings + 1), bound);
    }

    // Returns the parameter whose range keeps the cuts from being exact.
    private Axis AddCuts(ParameterBox<T> box)
    {
        _model.Reset(box);
        (Axis next, bool hasMoved) = (Axis.None, true);
        for (int cuts = 0; hasMoved && cuts < MostCuts && !_best.Budget.IsInterrupted; cuts++)
        {
            if (_best.RulesOut(_model.Value))
            {
                return Axis.None;
            }

            (hasMoved, next) = (_problem.Shape.ForbidsIdleTime && CutOffByArc(), Axis.None);
            foreach ((OverloadFinder<T> finder, AffineFunction<T>[] dues) in _sides)
            {
                hasMoved |= FindOverload(finder, dues) && CutOff(finder, dues, box, ref next);
            }
        }

        OfferByDeadlines(_sides[0].Finder);
        return hasMoved && !box.IsPoint ? (box.KWidth * _problem.KScale > box.QWidth ? Axis.K : Axis.Q) : next;
    }

    // The deadlines at the best point of a box suggest two sequences: that of the pre-emptive schedule, and Schrage's.
    private void OfferByDeadlines(OverloadFinder<T> finder)
    {
        if (_problem.Machines.Count == 1)
        {
            _search.Offer(finder.Order);
        }

        if (!_problem.Shape.Preempts && !_best.IsProved)
        {
            _search.InDoubles.Rules.OfferByDeadlines(job => _search.ToDouble(finder.Deadlines[job]));
        }
    }

    // Where a job is due after one that waits for it, the first is early or the second is late.
    private bool CutOffByArc()
    {
        (AffineFunction<T> widest, T most) = (AffineFunction<T>.Zero, T.Zero);
        foreach ((int before, int after) in _problem.Graph.SortedArcs)
        {
            AffineFunction<T> clash = _problem.Jobs[before].DueFrom - (_problem.Jobs[after].Due - _problem.Durations[after]);
            (widest, most) = clash.At(_model.Point) is var size && size > most ? (clash, size) : (widest, most);
        }

        return _model.Cut(T.One / (T.One + T.One) * widest);
    }

    private bool FindOverload(OverloadFinder<T> finder, AffineFunction<T>[] dues)
    {
        (ParameterPoint<T> point, T height) = (_model.Point, _model.Height);
        for (int job = 0; job < dues.Length; job++)
        {
            T cost = _rates[job];
            finder.Deadlines[job] = T.IsZero(cost) ? _problem.Horizon : dues[job].At(point) + (height / cost);
        }

        _best.Budget.SpendOn<T>((3 * _problem.PassWork) + (3 * _model.Work));
        return finder.Find() > _problem.TimeError(finder.End);
    }

    // Three functions lie below the least cost of the culprits: that of the cheapest, lowered until no other goes under it; the
    // same in lateness, at the least rate; and the least cost anywhere in the box.
    private bool CutOff(OverloadFinder<T> finder, AffineFunction<T>[] dues, ParameterBox<T> box, ref Axis next)
    {
        (ParameterPoint<T> point, ParameterPoint<T> middle) = (_model.Point, box.Middle);
        T[] rates = _rates;
        int cheapest = finder.Culprits[0];
        (T least, T leastInMiddle) = (rates[cheapest] * (finder.End - dues[cheapest].At(point)), T.Zero);
        (T leastRate, T floor) = (rates[cheapest], least);
        bool isFirst = true;
        foreach (int job in finder.Culprits)
        {
            AffineFunction<T> cost = rates[job] * (finder.End - dues[job]);
            (T here, T there) = (cost.At(point), cost.At(middle));
            if (isFirst || here < least || (here == least && there < leastInMiddle))
            {
                (cheapest, least, leastInMiddle, isFirst) = (job, here, there, false);
            }

            (leastRate, floor) = (T.Min(leastRate, rates[job]), T.Min(floor, cost.LeastIn(box)));
        }

        AffineFunction<T> lateness = finder.End - dues[cheapest];
        (T costDrop, T timeDrop) = (T.Zero, T.Zero);
        foreach (int job in finder.Culprits)
        {
            AffineFunction<T> excess = (rates[cheapest] * lateness) - (rates[job] * (finder.End - dues[job]));
            (T inCost, T inTime) = (excess.GreatestIn(box), (dues[job] - dues[cheapest]).GreatestIn(box));

            // A job that is at least as late and as dear goes under it only where both are below zero.
            inCost = rates[job] >= rates[cheapest] ? T.Min(inCost, rates[cheapest] * inTime) : inCost;
            timeDrop = T.Max(timeDrop, inTime);
            if (inCost > costDrop)
            {
                costDrop = inCost;
                next = T.Abs(excess.K) * box.KWidth > T.Abs(excess.Q) * box.QWidth ? Axis.K : Axis.Q;
            }
        }

        _best.Budget.SpendOn<T>(40L * finder.Culprits.Length);
        return _model.Cut((rates[cheapest] * lateness) - costDrop)
            | _model.Cut(leastRate * (lateness - timeDrop))
            | _model.Cut(AffineFunction<T>.Of(floor));
    }
}
