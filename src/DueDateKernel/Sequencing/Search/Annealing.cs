namespace DueDateKernel.Sequencing.Search;

/// <summary>An order's cost, kept so that a change within a window of places is priced without looking at all the rest.</summary>
internal interface IWindowCost
{
    /// <summary>Prices a whole order afresh, and makes it the current one.</summary>
    double Reset(ReadOnlySpan<int> order);

    /// <summary>
    /// At most how much dearer <paramref name="order"/> is than the current one, from which it differs only from
    /// <paramref name="first"/> to <paramref name="last"/>. If that is within <paramref name="allowed"/> it becomes current.
    /// </summary>
    bool TryChange(ReadOnlySpan<int> order, int first, int last, double allowed, out double change);
}

/// <summary>Simulated annealing on an order without arcs, by swaps and moves over distances of every scale.</summary>
/// <param name="jobCount">The number of jobs.</param>
/// <param name="cost">Prices the orders.</param>
/// <param name="budget">Pays for the moves; a run cools over one turn.</param>
/// <param name="offer">Receives each order that is better than all before it.</param>
internal sealed class Annealing(int jobCount, IWindowCost cost, Budget budget, Action<int[]> offer)
{
    private const int MovesPerJobAndStage = 16;
    private const double Cooling = 1e-2;

    private readonly Random _random = new(1);
    private readonly int[] _order = new int[jobCount];
    private double _bestCost = double.PositiveInfinity;
    private int _runs;

    public void Run(ReadOnlySpan<int> start)
    {
        start.CopyTo(_order);
        _bestCost = Math.Min(_bestCost, cost.Reset(_order));

        // A short run cannot undo much disorder, so it starts cooler. Runs differ, since no one heat suits all data.
        double workPerPair = (double)budget.TurnLength / jobCount / jobCount;
        double heat = TypicalChange() * Math.Min(1, workPerPair / 1000) * (_runs++ % 2 == 0 ? 2 : 16);
        while (jobCount > 1 && budget.Spend(0))
        {
            double temperature = budget.TurnProgress < 0.9 ? heat * Math.Pow(Cooling, budget.TurnProgress) : 0;
            for (long move = 0; move < (long)MovesPerJobAndStage * jobCount && budget.Spend(40); move++)
            {
                TryMove(temperature * _random.NextDouble());
            }

            double reached = cost.Reset(_order);
            if (reached < _bestCost * (1 - 1e-12))
            {
                _bestCost = reached;
                offer(_order);
            }
        }
    }

    // The mean effect of swapping two neighbours.
    private double TypicalChange()
    {
        int samples = Math.Min(jobCount - 1, 64);
        double sum = 0;
        for (int sample = 0; sample < samples && budget.Spend(0); sample++)
        {
            int place = (int)((long)sample * (jobCount - 1) / samples);
            Swap(place, place + 1);
            cost.TryChange(_order, place, place + 1, double.NegativeInfinity, out double change);
            Swap(place, place + 1);
            sum += Math.Abs(change);
        }

        return sum / samples;
    }

    private void TryMove(double allowed)
    {
        int scale = 2 << _random.Next(BitOperations.Log2((uint)jobCount - 1) + 1);
        int distance = _random.Next(1, Math.Min(scale, jobCount));
        int first = _random.Next(jobCount - distance);
        int last = first + distance;
        int kind = _random.Next(4);
        (int from, int to) = kind == 0 ? (first, last) : (last, first);
        Change(from, to, swap: kind > 1);
        if (!cost.TryChange(_order, first, last, allowed, out _))
        {
            Change(to, from, swap: kind > 1);
        }
    }

    private void Change(int from, int to, bool swap)
    {
        if (swap)
        {
            Swap(from, to);
        }
        else
        {
            Orders.Move(_order, from, to);
        }
    }

    private void Swap(int left, int right) => (_order[left], _order[right]) = (_order[right], _order[left]);
}
