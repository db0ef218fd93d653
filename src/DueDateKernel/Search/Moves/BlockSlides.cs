using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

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
/// The neighbourhood of a class whose cost has a closed form. A move slides one item left or right, and every job that an arc
/// forbids it to pass joins it and slides along. Each place on the way is priced in O(1), from the runs before and after, and one
/// is drawn as in a heat bath.
/// </summary>
/// <param name="items">One run for each job, and then any for items that are no jobs and have no arcs.</param>
/// <param name="graph">The arcs.</param>
/// <param name="offer">Receives each sequence that is better than all before it.</param>
internal sealed class BlockSlides<TRun>(TRun[] items, PrecedenceGraph graph, Action<int[]> offer) : INeighbourhood
    where TRun : struct, IRun<TRun>
{
    private const double LeastGain = 1e-12;
    private const int WorkPerPlace = 12;

    private readonly int[] _order = new int[items.Length];
    private readonly int[] _best = new int[items.Length];
    private readonly int[] _block = new int[items.Length];
    private readonly int[] _visits = Sequences.Identity(items.Length);
    private readonly TRun[] _before = new TRun[items.Length + 1];
    private readonly TRun[] _from = new TRun[items.Length + 1];

    // An item is tied to the sliding block when its stamp is that of the current slide.
    private readonly long[] _tied = new long[items.Length];
    private long _slide;
    private long _work;
    private int _visit;
    private RandomBits _random;
    private double _bestCost = double.PositiveInfinity;

    public double Cost => _from[0].Cost;

    public int JobCount => items.Length;

    public double CostScale => 3 * _bestCost / items.Length / items.Length;

    public long StageWork => WorkPerPlace * items.Length;

    public bool IsAtBound => !(_bestCost > 0 && double.IsFinite(_bestCost));

    /// <summary>Goes from <paramref name="start"/> to a local optimum.</summary>
    public void Descend(ReadOnlySpan<int> start, Budget budget)
    {
        Load(start);
        LocalSearch.Descend(this, budget, patience: (double)StageWork * items.Length);
        EndStage(1);
    }

    public void BeginRun(bool explores) => Load(_best);

    public long TryMoves(double temperature)
    {
        // Each pass visits every item once, in a fresh order.
        int drawn = _visit + _random.Below(_visits.Length - _visit);
        (_visits[_visit], _visits[drawn]) = (_visits[drawn], _visits[_visit]);
        int place = _order.AsSpan().IndexOf(_visits[_visit]);
        (_visit, _work) = ((_visit + 1) % _visits.Length, 20 + StageWork);
        (double Cost, int Place) best = ((Cost * (1 - LeastGain)) - (temperature * _random.Exponential()), place);
        ScanRight(place, temperature, ref best);
        ScanLeft(place, temperature, ref best);
        if (best.Place != place)
        {
            Slide(place, best.Place);
        }

        return _work;
    }

    public void EndStage(double progress)
    {
        if (Cost < _bestCost * (1 - LeastGain))
        {
            _bestCost = Cost;
            _order.CopyTo(_best, 0);
            offer(_order);
        }
    }

    /// <summary>Makes a sequence the current one.</summary>
    public void Load(ReadOnlySpan<int> sequence)
    {
        sequence.CopyTo(_order);
        Summarise(0, _order.Length - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(double cost, int place, double temperature, ref (double Cost, int Place) best)
    {
        if (cost - (8 * temperature) < best.Cost && cost - (temperature * _random.Exponential()) is var drawn
            && drawn < best.Cost)
        {
            best = (drawn, place);
        }
    }

    private void ScanRight(int origin, double temperature, ref (double Cost, int Place) best)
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
            Consider(cost, place, temperature, ref best);
        }
    }

    private void ScanLeft(int origin, double temperature, ref (double Cost, int Place) best)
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
            Consider(cost, place, temperature, ref best);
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

        _work += neighbours.Length;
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

        _work += StageWork / 2;
    }
}
