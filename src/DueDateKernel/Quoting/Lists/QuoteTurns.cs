namespace DueDateKernel.Quoting;

/// <summary>The jobs of a list that are quoted together.</summary>
/// <param name="Lines">One job, or the new lines of one order.</param>
/// <param name="Owed">Jobs that must join the book first, without a date, each behind its predecessors.</param>
internal sealed record QuoteTurn(int[] Lines, int[] Owed);

/// <summary>Decides in which sequence the jobs of a list are quoted.</summary>
internal sealed class QuoteTurns<T>
    where T : struct, INumber<T>
{
    private readonly OrderList<T> _list;
    private readonly bool[] _isBooked;
    private readonly ILookup<string, int> _linesOf;
    private readonly List<QuoteTurn> _turns = [];

    public QuoteTurns(OrderList<T> list)
    {
        (_list, _isBooked) = (list, new bool[list.Count]);
        ILookup<bool, int> isNew = Enumerable.Range(0, list.Count).ToLookup(job => list.DueOf(job) is null);
        _linesOf = isNew[true].Where(job => list.CartOf(job) is not null).ToLookup(job => list.CartOf(job)!);
        BookedAtFirst = [.. Book(isNew[false]).Order()];

        // In the order of the list, but none ahead of a predecessor that is not booked yet.
        bool[] isSeen = new bool[list.Count];
        Stack<(int[] Lines, Queue<int> Predecessors)> path = [];
        void Enter(int job)
        {
            int[] lines = list.CartOf(job) is { } cart ? [.. _linesOf[cart]] : [job];
            Array.ForEach(lines, line => isSeen[line] = true);
            path.Push((lines, new(lines.SelectMany(line => list.PredecessorsOf(line).ToArray()))));
        }

        foreach (int first in isNew[true].Where(job => !isSeen[job]))
        {
            for (Enter(first); path.TryPeek(out (int[] Lines, Queue<int> Predecessors) step);)
            {
                if (!step.Predecessors.TryDequeue(out int before))
                {
                    AddTurn(path.Pop().Lines);
                }
                else if (!isSeen[before] && !_isBooked[before])
                {
                    Enter(before);
                }
            }
        }
    }

    /// <summary>The promised jobs, and all that they wait for: that work is owed whether it has a date or not.</summary>
    public int[] BookedAtFirst { get; }

    public IReadOnlyList<QuoteTurn> Turns => _turns;

    // Something is owed only where orders wait for each other, through different lines.
    private void AddTurn(int[] lines)
    {
        HashSet<int> own = [.. lines];
        int[] owed =
            [.. Book(lines.SelectMany(line => _list.PredecessorsOf(line).ToArray()).Where(before => !own.Contains(before)))];
        Array.ForEach(lines, line => _isBooked[line] = true);
        _turns.Add(new(lines, owed));
    }

    // Marks jobs and all that they wait for as booked, and returns those that were not, each behind its predecessors.
    private List<int> Book(IEnumerable<int> jobs)
    {
        List<int> booked = [];
        Stack<(int Job, int Next)> path = [];
        foreach (int first in jobs.Where(job => !_isBooked[job]))
        {
            for (path.Push((first, 0)); path.TryPop(out (int Job, int Next) step);)
            {
                _isBooked[step.Job] = true;
                ReadOnlySpan<int> predecessors = _list.PredecessorsOf(step.Job);
                if (step.Next == predecessors.Length)
                {
                    booked.Add(step.Job);
                    continue;
                }

                path.Push((step.Job, step.Next + 1));
                if (!_isBooked[predecessors[step.Next]])
                {
                    path.Push((predecessors[step.Next], 0));
                }
            }
        }

        return booked;
    }
}
