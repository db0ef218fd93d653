using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>What would raise the bound of a box further.</summary>
internal enum Refinement
{
    Nothing,
    MoreWork,
    HalveK,
    HalveQ,
}

/// <summary>A relaxation that bounds the cost within a box of parameters. It may keep state for each box, by its slot.</summary>
internal interface IBoxBound<T>
    where T : struct, INumber<T>
{
    /// <summary>How many boxes may be open at once.</summary>
    int Slots { get; }

    /// <summary>Works on a box and counts that work.</summary>
    (T Bound, Refinement Next) Refine(Box<T> box, int slot);

    /// <summary>Lets a new box start from the state of another.</summary>
    void Inherit(int slot, int parent);

    /// <summary>Whether nothing with this bound beats the best schedule.</summary>
    bool RulesOut(T bound);
}

/// <summary>Branch and bound over the parameters: it always works on the box with the weakest bound, and can resume.</summary>
internal sealed class BoxTree<T>
    where T : struct, INumber<T>
{
    // A box that has been halved this often is as small as a double can tell, and its fractions grow costly.
    private const int MostHalvings = 120;

    private readonly IBoxBound<T> _relaxation;
    private readonly (Box<T> Box, int Halvings)[] _boxes;
    private readonly PriorityQueue<int, T> _open;
    private readonly Stack<int> _free;
    private T? _leastClosed;

    public BoxTree(Box<T> range, IBoxBound<T> relaxation)
    {
        (_relaxation, _boxes, _open) = (relaxation, new (Box<T>, int)[relaxation.Slots], new(relaxation.Slots));
        _free = new(Enumerable.Range(1, relaxation.Slots - 1).Reverse());
        _boxes[0] = (range, 0);
        _open.Enqueue(0, T.Zero);
    }

    /// <summary>The least bound of any box.</summary>
    public T Bound => _open.TryPeek(out _, out T least) ? T.Min(least, _leastClosed ?? least) : _leastClosed ?? T.Zero;

    /// <summary>Works until the turn ends, or until no box can be improved. False in that case.</summary>
    public bool Run(Budget budget)
    {
        while (_open.TryPeek(out int slot, out T known) && !_relaxation.RulesOut(known))
        {
            if (!budget.Spend(100))
            {
                return true;
            }

            _open.Dequeue();
            (Box<T> box, int halvings) = _boxes[slot];
            (T bound, Refinement next) = _relaxation.Refine(box, slot);
            bound = bound > known ? bound : known;
            if (next == Refinement.Nothing || halvings == MostHalvings || _relaxation.RulesOut(bound))
            {
                _leastClosed = T.Min(bound, _leastClosed ?? bound);
                _free.Push(slot);
                continue;
            }

            _open.Enqueue(slot, bound);
            if (next != Refinement.MoreWork && _free.TryPop(out int other))
            {
                (Box<T> lower, Box<T> upper) = box.Halve(next == Refinement.HalveK);
                (_boxes[slot], _boxes[other]) = ((lower, halvings + 1), (upper, halvings + 1));
                _relaxation.Inherit(other, slot);
                _open.Enqueue(other, bound);
            }
        }

        return false;
    }
}
