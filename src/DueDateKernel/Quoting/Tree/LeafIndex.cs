using System.Runtime.InteropServices;

namespace DueDateKernel.Quoting;

/// <summary>
/// The leaf that holds each order, by id: a hash table with linear probing. It takes 20 bytes an order, where a
/// <see cref="Dictionary{TKey, TValue}"/> takes up to 34 and would bring the book to over 100.
/// </summary>
internal sealed class LeafIndex
{
    public const int None = -1;

    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private Cell[] _cells = [];

    public int Capacity { get; private set; }

    /// <summary>The leaf of an order, or <see cref="None"/>. Only as many may be set as were reserved.</summary>
    public int this[long id]
    {
        get => _cells[Probe(id)].LeafPlusOne - 1;
        set => _cells[Probe(id)] = new(id, value + 1);
    }

    /// <summary>Forgets every order, and makes room for <paramref name="capacity"/>.</summary>
    public void Reset(int capacity)
    {
        Array.Clear(_cells);
        Reserve(capacity);
    }

    public void Reserve(int capacity)
    {
        if (capacity <= Capacity && _cells.Length > 0)
        {
            return;
        }

        Cell[] old = _cells;
        (_cells, Capacity) = (new Cell[(capacity * 5L / 3) + 1], capacity);
        foreach (Cell cell in old)
        {
            if (cell.LeafPlusOne > 0)
            {
                _cells[Probe(cell.Id)] = cell;
            }
        }
    }

    /// <summary>Sets the leaf of an order, and returns whether the order is new.</summary>
    public bool TryAdd(long id, int leaf)
    {
        ref Cell cell = ref _cells[Probe(id)];
        bool isNew = cell.LeafPlusOne == 0;
        cell = new(id, leaf + 1);
        return isNew;
    }

    /// <summary>Returns the leaf that the order had, or <see cref="None"/>.</summary>
    public int Remove(long id)
    {
        Cell[] cells = _cells;
        int hole = Probe(id);
        int leaf = cells[hole].LeafPlusOne - 1;

        // A later cell of the run moves into the hole, unless its home lies between the two.
        for (int next = Next(hole); leaf != None && cells[next].LeafPlusOne > 0; next = Next(next))
        {
            int home = Home(cells[next].Id);
            if (hole < next ? home <= hole || home > next : home <= hole && home > next)
            {
                (cells[hole], hole) = (cells[next], next);
            }
        }

        cells[hole] = default;
        return leaf;
    }

    // The cell that holds an id, or the empty one where it would go.
    private int Probe(long id)
    {
        int cell = Home(id);
        while (_cells[cell].LeafPlusOne > 0 && _cells[cell].Id != id)
        {
            cell = Next(cell);
        }

        return cell;
    }

    private int Home(long id) => unchecked((int)((((ulong)id * GoldenRatio) >> 32) * (ulong)_cells.Length >> 32));

    private int Next(int cell) => cell + 1 == _cells.Length ? 0 : cell + 1;

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Cell(long Id, int LeafPlusOne);
}
