namespace DueDateKernel.Engine;

/// <summary>
/// Bounds a maximum within a box of parameters. A choice and a height z give each job a deadline, and if some jobs cannot all
/// meet theirs, one of them is too late: z is at least the least of their costs. A plane below that least is a cut.
/// </summary>
/// <remarks>
/// Near an optimum one job is the cheapest throughout the box, so the cuts become exact and the bound is the pre-emptive
/// optimum. Earliness on a machine that never idles is lateness with time running backwards.
/// </remarks>
internal sealed class OverloadBound<T> : IBoxBound<T>
    where T : struct, INumber<T>
{
    private const int MostCuts = 40;

    private readonly BestSchedule<T> _best;
    private readonly GeneralProblem<T> _problem;
    private readonly Action<OverloadFinder<T>> _offer;
    private readonly CutModel<T> _model;
    private readonly (OverloadFinder<T> Finder, Plane<T>[] Dues)[] _sides;

    /// <param name="best">The state of the search.</param>
    /// <param name="offer">Makes schedules from the deadlines at the best choice in a box.</param>
    public OverloadBound(BestSchedule<T> best, Action<OverloadFinder<T>> offer)
    {
        GeneralProblem<T> problem = best.Problem;
        (_best, _problem, _offer, _model) = (best, problem, offer, new(problem));
        _sides = [(new(problem.Durations, problem.Releases, problem.Graph), problem.Dues)];
        if (problem.Objective == Objective.MaxDeviation)
        {
            Arc[] reversed = Array.ConvertAll(problem.Graph.SortedArcs.ToArray(), arc => new Arc(arc.After, arc.Before));
            Plane<T>[] mirrored = [.. problem.Dues.Select((due, job) => problem.TotalWork + problem.Durations[job] - due)];
            _sides = [_sides[0], (new(problem.Durations, problem.Releases, new(problem.Count, reversed)), mirrored)];
        }
    }

    public int Slots => 4096;

    /// <summary>The box to search. Under maximum tardiness a parameter that costs nothing may as well be greatest.</summary>
    public Box<T> Range
    {
        get
        {
            (Choice<T> low, Choice<T> high) = _problem.Range;
            bool Rises(ParameterCost<T> cost) => _problem.Objective == Objective.MaxTardiness && cost == default;
            return new(new(Rises(_problem.KCost) ? high.K : low.K, Rises(_problem.QCost) ? high.Q : low.Q), high);
        }
    }

    public bool RulesOut(T bound) => _best.RulesOut(bound);

    public void Inherit(int slot, int parent)
    {
    }

    public (T Bound, Refinement Next) Refine(Box<T> box, int slot)
    {
        _model.Reset(box);
        Refinement next = Refinement.Nothing;
        bool hasMoved = true;
        for (int cuts = 0; hasMoved && cuts < MostCuts && !_best.Budget.IsInterrupted; cuts++)
        {
            if (RulesOut(_model.Value))
            {
                return (_model.Value, Refinement.Nothing);
            }

            (hasMoved, next) = (_problem.Objective == Objective.MaxDeviation && CutOffByArc(), Refinement.Nothing);
            foreach ((OverloadFinder<T> finder, Plane<T>[] dues) in _sides)
            {
                if (FindOverload(finder, dues))
                {
                    hasMoved |= CutOff(finder, dues, box, ref next);
                }
            }
        }

        _offer(_sides[0].Finder);
        bool isWideInK = box.KWidth * _problem.LongestDuration > box.QWidth;
        return (_model.Value, hasMoved && !box.IsPoint ? (isWideInK ? Refinement.HalveK : Refinement.HalveQ) : next);
    }

    // Where a job is due after one that waits for it, the first is early or the second is late.
    private bool CutOffByArc()
    {
        (Plane<T> widest, T most) = (Plane<T>.Level(T.Zero), T.Zero);
        foreach ((int before, int after) in _problem.Graph.SortedArcs)
        {
            Plane<T> clash = _problem.Dues[before] - (_problem.Dues[after] - _problem.Durations[after]);
            (widest, most) = clash.At(_model.Choice) is var size && size > most ? (clash, size) : (widest, most);
        }

        return _model.Cut(T.One / (T.One + T.One) * widest);
    }

    private bool FindOverload(OverloadFinder<T> finder, Plane<T>[] dues)
    {
        (Choice<T> choice, T height) = (_model.Choice, _model.Height);
        for (int job = 0; job < dues.Length; job++)
        {
            T cost = _problem.TardinessCosts[job];
            finder.Deadlines[job] = T.IsZero(cost) ? _problem.Horizon : dues[job].At(choice) + (height / cost);
        }

        _best.Budget.SpendOn<T>((3 * _problem.PassWork) + (3 * _model.Work));
        return finder.Find() > _problem.TimeError(finder.End);
    }

    // Three planes lie below the least cost of the culprits: that of the cheapest, lowered until no other goes under it; the
    // same in lateness, at the least rate; and the least cost anywhere in the box.
    private bool CutOff(OverloadFinder<T> finder, Plane<T>[] dues, Box<T> box, ref Refinement next)
    {
        (Choice<T> choice, Choice<T> middle) = (_model.Choice, box.Middle);
        T[] rates = _problem.TardinessCosts;
        int cheapest = finder.Culprits[0];
        (T least, T leastInMiddle) = (rates[cheapest] * (finder.End - dues[cheapest].At(choice)), T.Zero);
        (T leastRate, T floor) = (rates[cheapest], least);
        bool isFirst = true;
        foreach (int job in finder.Culprits)
        {
            Plane<T> cost = rates[job] * (finder.End - dues[job]);
            (T here, T there) = (cost.At(choice), cost.At(middle));
            if (isFirst || here < least || (here == least && there < leastInMiddle))
            {
                (cheapest, least, leastInMiddle, isFirst) = (job, here, there, false);
            }

            (leastRate, floor) = (T.Min(leastRate, rates[job]), T.Min(floor, cost.LeastIn(box)));
        }

        Plane<T> lateness = finder.End - dues[cheapest];
        (T costDrop, T timeDrop) = (T.Zero, T.Zero);
        foreach (int job in finder.Culprits)
        {
            Plane<T> excess = (rates[cheapest] * lateness) - (rates[job] * (finder.End - dues[job]));
            (T inCost, T inTime) = (excess.GreatestIn(box), (dues[job] - dues[cheapest]).GreatestIn(box));

            // A job that is at least as late and as dear goes under it only where both are below zero.
            inCost = rates[job] >= rates[cheapest] ? T.Min(inCost, rates[cheapest] * inTime) : inCost;
            timeDrop = T.Max(timeDrop, inTime);
            if (inCost > costDrop)
            {
                costDrop = inCost;
                next = T.Abs(excess.K) * box.KWidth > T.Abs(excess.Q) * box.QWidth ? Refinement.HalveK : Refinement.HalveQ;
            }
        }

        _best.Budget.SpendOn<T>(40L * finder.Culprits.Length);
        return _model.Cut((rates[cheapest] * lateness) - costDrop)
            | _model.Cut(leastRate * (lateness - timeDrop))
            | _model.Cut(Plane<T>.Level(floor));
    }
}
