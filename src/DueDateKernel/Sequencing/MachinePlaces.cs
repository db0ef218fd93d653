namespace DueDateKernel.Sequencing;

/// <summary>
/// Hands out the places around a common due date on several machines, from the lightest on. A machine of speed s has the weights
/// 0, α/s, 2α/s, … before the date and β/s, 2β/s, … after it. A tie goes to a place after it, for the earlier date.
/// </summary>
/// <remarks>
/// Machines of one speed take turns, so the heap holds only the next weight on each side of each speed. Identical machines need
/// one comparison a round.
/// </remarks>
internal ref struct MachinePlaces<T>
    where T : struct, INumber<T>
{
    private readonly Shop<T> _shop;
    private readonly ReadOnlySpan<int> _machines;
    private readonly (T Early, T Tardy) _costs;

    // By run, which is twice the first rank of a speed, plus 1 after the date: the next weight, and its count of steps.
    private readonly Span<T> _weights;
    private readonly Span<int> _steps;
    private readonly Span<int> _heap;

    // The rank of the machine whose turn it is, in the run at the top of the heap.
    private int _rank;

    /// <param name="shop">The machines.</param>
    /// <param name="count">How many of them to use, from the fastest on.</param>
    /// <param name="costs">α and β.</param>
    /// <param name="scratch">Memory of <see cref="WorkspaceFor"/>.</param>
    public MachinePlaces(Shop<T> shop, int count, (T Early, T Tardy) costs, scoped ref Scratch<T> scratch)
    {
        (_shop, _costs) = (shop, costs);
        _machines = shop.ByFallingSpeed[..count];
        _weights = scratch.TakeNumbers(2 * count);
        _steps = scratch.TakeInts(2 * count);
        _heap = scratch.TakeInts(2 * count);
        int runs = 0;
        for (int run = 0; run < 2 * count; run++)
        {
            if (run < 2 || SpeedAt(run / 2) != SpeedAt((run / 2) - 1))
            {
                _heap[runs++] = run;
                Weigh(run, steps: run & 1);
            }
        }

        _heap = _heap[..runs];
        for (int slot = (runs / 2) - 1; slot >= 0; slot--)
        {
            SiftDown(slot);
        }

        _rank = _heap[0] / 2;
    }

    public static WorkspaceSize WorkspaceFor(int count) =>
        WorkspaceSize.OfNumbers(2 * count) + WorkspaceSize.OfInts(2 * count, 2);

    /// <summary>
    /// Takes the lightest place. Returns its weight, and its side: twice its machine's rank by speed, plus 1 after the date.
    /// </summary>
    public (T Weight, int Side) Take()
    {
        int run = _heap[0];
        (T weight, int side) = (_weights[run], (2 * _rank) + (run & 1));
        if (++_rank == _machines.Length || SpeedAt(_rank) != SpeedAt(_rank - 1))
        {
            Weigh(run, _steps[run] + 1);
            SiftDown(0);
            _rank = _heap[0] / 2;
        }

        return (weight, side);
    }

    private readonly T SpeedAt(int rank) => _shop.Speed(_machines[rank]);

    private readonly void Weigh(int run, int steps)
    {
        _steps[run] = steps;
        _weights[run] = _shop.TimeOn(_machines[run / 2], T.CreateChecked(steps) * ((run & 1) == 0 ? _costs.Early : _costs.Tardy));
    }

    private readonly bool IsLighter(int run, int other) => _weights[run] != _weights[other]
        ? _weights[run] < _weights[other]
        : (run & 1) != (other & 1) ? (run & 1) == 1 : run < other;

    private readonly void SiftDown(int slot)
    {
        for (int child = (2 * slot) + 1; child < _heap.Length; slot = child, child = (2 * slot) + 1)
        {
            child += child + 1 < _heap.Length && IsLighter(_heap[child + 1], _heap[child]) ? 1 : 0;
            if (!IsLighter(_heap[child], _heap[slot]))
            {
                return;
            }

            (_heap[slot], _heap[child]) = (_heap[child], _heap[slot]);
        }
    }
}
