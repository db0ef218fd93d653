namespace DueDateKernel.Search;

/// <summary>
/// The one splitter of parameter ranges: best-first branch and bound, which always works on the range with the weakest bound. It
/// can be left and resumed.
/// </summary>
/// <param name="refine">
/// Works on a range with its bound so far. It must add or close the range itself, or parts that cover it.
/// </param>
/// <param name="rulesOut">Whether a range with this bound holds nothing better than the incumbent.</param>
/// <param name="budget">Ends the turn.</param>
/// <param name="capacity">How many ranges may be open at once.</param>
internal sealed class RangeSplitter<TRange, T>(
    Action<TRange, T> refine, Func<TRange, T, bool> rulesOut, Budget budget, int capacity)
    where T : struct, INumber<T>
{
    private readonly PriorityQueue<TRange, T> _open = new(Math.Min(capacity, 256));
    private T? _leastClosed;

    /// <summary>The least bound of any range but the one in hand.</summary>
    public T? Bound => _open.TryPeek(out _, out T least) ? T.Min(least, _leastClosed ?? least) : _leastClosed;

    /// <summary>Whether the range in hand may be split in two.</summary>
    public bool HasRoom => _open.Count + 2 <= capacity;

    public void Add(TRange range, T bound) => _open.Enqueue(range, bound);

    /// <summary>Gives up a range, whose bound then stands.</summary>
    public void Close(T bound) => _leastClosed = T.Min(bound, _leastClosed ?? bound);

    /// <summary>Works until the turn ends or it has taken <paramref name="mostSteps"/>. False if no range is left.</summary>
    public bool Run(int mostSteps = int.MaxValue)
    {
        for (int steps = 0; _open.TryPeek(out TRange? range, out T bound);)
        {
            bool isDone = rulesOut(range, bound);
            if (!isDone && (steps++ == mostSteps || !budget.Spend(100)))
            {
                return true;
            }

            _open.Dequeue();
            if (isDone)
            {
                Close(bound);
            }
            else
            {
                refine(range, bound);
            }
        }

        return false;
    }
}

internal static class RangeSplitter
{
    /// <summary>
    /// The least bound from 0 to <paramref name="greatest"/>, given one for any interval, by halving the weakest.
    /// </summary>
    public static double LeastBound(double greatest, Func<double, double, double> within, int halvings, Budget budget)
    {
        RangeSplitter<(double Low, double High), double>? splitter = null;
        splitter = new(Halve, (_, _) => false, budget, halvings + 1);
        splitter.Add((0, greatest), 0);
        splitter.Run(halvings);
        return splitter.Bound ?? 0;

        void Halve((double Low, double High) range, double _)
        {
            double middle = (range.Low + range.High) / 2;
            splitter!.Add((range.Low, middle), within(range.Low, middle));
            splitter.Add((middle, range.High), within(middle, range.High));
        }
    }
}
