namespace DueDateKernel.Sequencing.Search;

/// <summary>A summary of consecutive jobs from which that of two runs, one after the other, follows in O(1).</summary>
/// <remarks>The default value is the empty run.</remarks>
internal interface IRun<TSelf>
    where TSelf : struct, IRun<TSelf>
{
    /// <summary>The cost, when the run is the whole order.</summary>
    double Cost { get; }

    static abstract TSelf Join(in TSelf first, in TSelf second);
}

/// <summary>
/// Iterated local search on an order with arcs. A move slides one item left or right, and every job that an arc forbids
/// it to pass joins it and slides along. Each place on the way is priced in O(1), from the runs before and after.
/// </summary>
/// <param name="items">One run for each job, and then any for items that are no jobs and have no arcs.</param>
/// <param name="graph">The arcs.</param>
/// <param name="budget">Pays for the moves.</param>
/// <param name="offer">Receives each order that is better than all before it.</param>
internal sealed class BlockSearch<TRun>(TRun[] items, PrecedenceGraph graph, Budget budget, Action<int[]> offer)
    where TRun : struct, IRun<TRun>
{
    private const double LeastGain = 1e-12;
    private const int WorkPerPlace = 16;

    private readonly Random _random = new(1);
    private readonly int[] _order = new int[items.Length];
    private readonly int[] _kept = new int[items.Length];
    private readonly int[] _block = new int[items.Length];
    private readonly int[] _visits = Orders.Identity(items.Length);
    private readonly TRun[] _before = new TRun[items.Length + 1];
    private readonly TRun[] _from = new TRun[items.Length + 1];

    // An item is tied to the sliding block when its stamp is that of the current slide.
    private readonly long[] _tied = new long[items.Length];
    private long _slide;
    private double _bestCost = double.PositiveInfinity;

    private double Cost => _from[0].Cost;

    /// <summary>Goes from <paramref name="start"/> to a local optimum.</summary>
    public void Descend(ReadOnlySpan<int> start)
    {
        start.CopyTo(_order);
        Summarise(0, _order.Length - 1);
        Descend();
    }

    /// <summary>
    /// Until the turn ends: kicks the order at random, descends, and goes on from there unless it is much worse.
    /// </summary>
    public void Iterate(ReadOnlySpan<int> start)
    {
        Descend(start);
        while (budget.Spend(WorkPerPlace))
        {
            _order.CopyTo(_kept, 0);
            double kept = Cost;
            for (int kicks = _random.Next(2, 8); kicks > 0; kicks--)
            {
                Slide(_random.Next(_order.Length), _random.Next(_order.Length));
            }

            Descend();
            if (!(Cost <= kept * (1 + (_random.NextDouble() * 0.05 / _order.Length))))
            {
                _kept.CopyTo(_order, 0);
                Summarise(0, _order.Length - 1);
            }
        }
    }

    private void Descend()
    {
        _random.Shuffle(_visits);
        for (int visit = 0, idle = 0; idle < _order.Length && budget.Spend(WorkPerPlace * _order.Length); idle++)
        {
            int place = _order.AsSpan().IndexOf(_visits[visit]);
            visit = (visit + 1) % _visits.Length;
            (double Cost, int Place) best = (Cost * (1 - LeastGain), place);
            ScanRight(place, ref best);
            ScanLeft(place, ref best);
            if (best.Place != place)
            {
                Slide(place, best.Place);
                idle = -1;
            }
        }

        if (Cost < _bestCost * (1 - LeastGain))
        {
            _bestCost = Cost;
            offer(_order);
        }
    }

    private void ScanRight(int origin, ref (double Cost, int Place) best)
    {
        (TRun passed, TRun block) = (_before[origin], items[_order[origin]]);
        BeginSlide(_order[origin], step: 1);
        for (int place = origin + 1; place < _order.Length; place++)
        {
            if (Joins(_order[place], step: 1))
            {
                block = TRun.Join(block, items[_order[place]]);
                continue;
            }

            passed = TRun.Join(passed, items[_order[place]]);
            double cost = TRun.Join(TRun.Join(passed, block), _from[place + 1]).Cost;
            best = cost < best.Cost ? (cost, place) : best;
        }
    }

    private void ScanLeft(int origin, ref (double Cost, int Place) best)
    {
        (TRun block, TRun passed) = (items[_order[origin]], _from[origin + 1]);
        BeginSlide(_order[origin], step: -1);
        for (int place = origin - 1; place >= 0; place--)
        {
            if (Joins(_order[place], step: -1))
            {
                block = TRun.Join(items[_order[place]], block);
                continue;
            }

            passed = TRun.Join(items[_order[place]], passed);
            double cost = TRun.Join(_before[place], TRun.Join(block, passed)).Cost;
            best = cost < best.Cost ? (cost, place) : best;
        }
    }

    private void Slide(int origin, int target)
    {
        int step = target < origin ? -1 : 1;
        (int size, int vacant) = (1, origin);
        BeginSlide(_block[0] = _order[origin], step);
        for (int place = origin + step; place != target + step; place += step)
        {
            if (Joins(_order[place], step))
            {
                _block[size++] = _order[place];
            }
            else
            {
                _order[vacant] = _order[place];
                vacant += step;
            }
        }

        for (int member = 0; member < size; member++)
        {
            _order[vacant + (member * step)] = _block[member];
        }

        Summarise(Math.Min(origin, target), Math.Max(origin, target));
    }

    private void BeginSlide(int item, int step)
    {
        _tied[item] = ++_slide;
        Joins(item, step);
    }

    private bool Joins(int item, int step)
    {
        if (_tied[item] != _slide || item >= graph.JobCount)
        {
            return false;
        }

        ReadOnlySpan<int> neighbours = step > 0 ? graph.Successors(item) : graph.Predecessors(item);
        foreach (int neighbour in neighbours)
        {
            _tied[neighbour] = _slide;
        }

        budget.Spend(neighbours.Length);
        return true;
    }

    private void Summarise(int firstChanged, int lastChanged)
    {
        for (int place = firstChanged; place < _order.Length; place++)
        {
            _before[place + 1] = TRun.Join(_before[place], items[_order[place]]);
        }

        for (int place = lastChanged; place >= 0; place--)
        {
            _from[place] = TRun.Join(items[_order[place]], _from[place + 1]);
        }

        budget.Spend(WorkPerPlace / 2 * _order.Length);
    }
}
