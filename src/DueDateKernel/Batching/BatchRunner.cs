using System.Runtime.ExceptionServices;

namespace DueDateKernel;

/// <summary>
/// Solves many independent problems on several threads, each with a workspace of its own. A warm run allocates nothing.
/// </summary>
/// <remarks>The calling thread works too, helped by the thread pool. A runner does one run at a time.</remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed class BatchRunner<T>
    where T : struct, INumber<T>
{
    // Enough chunks that no thread is left with a long tail, and few enough that claiming one costs nothing.
    private const int ChunksPerThread = 64;

    private readonly object _gate = new();
    private readonly Workspace<T> _callersWorkspace = new();
    private readonly Helper[] _helpers;

    // Not null while helpers may join.
    private Action<int, Workspace<T>>? _solve;
    private int _count;
    private long _next;
    private int _working;
    private bool _running;
    private (int Index, Exception Error)? _failure;

    /// <summary>Uses one thread for each processor.</summary>
    public BatchRunner()
        : this(Environment.ProcessorCount)
    {
    }

    /// <summary>Uses at most <paramref name="threads"/> threads, the caller's included.</summary>
    public BatchRunner(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        _helpers = [.. Enumerable.Range(1, threads - 1).Select(_ => new Helper(this))];
    }

    /// <summary>
    /// Calls <paramref name="solve"/> once for each index below <paramref name="count"/>, and returns when all are done.
    /// </summary>
    /// <param name="count">The number of problems.</param>
    /// <param name="solve">
    /// Solves the problem of an index with the given workspace, and stores its answer apart from the others'.
    /// </param>
    /// <exception cref="DueDateException">
    /// A problem is refused; the message gives its index. Of several failures the one with the lowest index is thrown, and all
    /// problems before it have been solved. Any other exception passes through as it is.
    /// </exception>
    public void Run(int count, Action<int, Workspace<T>> solve)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(solve);
        Open(count, solve);
        Work(solve, _callersWorkspace);
        if (Close() is (int index, Exception error))
        {
            ExceptionDispatchInfo.Throw(error is DueDateException refusal ? refusal.Within($"Problem [{index}]") : error);
        }
    }

    private void Open(int count, Action<int, Workspace<T>> solve)
    {
        lock (_gate)
        {
            if (_running)
            {
                throw new InvalidOperationException("This runner is in the middle of a run. Give each caller its own.");
            }

            (_running, _solve, _count, _next, _failure) = (true, solve, count, 0, null);
            foreach (Helper helper in _helpers)
            {
                if (!helper.IsQueued)
                {
                    helper.IsQueued = ThreadPool.UnsafeQueueUserWorkItem(helper, preferLocal: false);
                }
            }
        }
    }

    // Waits only for helpers that have begun, so a starved thread pool delays nothing.
    private (int Index, Exception Error)? Close()
    {
        lock (_gate)
        {
            _solve = null;
            while (_working > 0)
            {
                Monitor.Wait(_gate);
            }

            _running = false;
            return _failure;
        }
    }

    private void Work(Action<int, Workspace<T>> solve, Workspace<T> workspace)
    {
        int count = _count;
        int chunk = 1 + (count / ChunksPerThread / (_helpers.Length + 1));
        int index = 0;
        try
        {
            for (long end = Interlocked.Add(ref _next, chunk); end - chunk < count; end = Interlocked.Add(ref _next, chunk))
            {
                for (index = (int)(end - chunk); index < Math.Min(end, count); index++)
                {
                    solve(index, workspace);
                }
            }
        }
        catch (Exception error)
        {
            Interlocked.Exchange(ref _next, count);
            lock (_gate)
            {
                _failure = _failure?.Index < index ? _failure : (index, error);
            }
        }
    }

    private sealed class Helper(BatchRunner<T> runner) : IThreadPoolWorkItem
    {
        private readonly Workspace<T> _workspace = new();

        public bool IsQueued { get; set; }

        public void Execute()
        {
            Action<int, Workspace<T>>? solve;
            lock (runner._gate)
            {
                IsQueued = false;
                solve = runner._solve;
                if (solve is null)
                {
                    return;
                }

                runner._working++;
            }

            runner.Work(solve, _workspace);
            lock (runner._gate)
            {
                runner._working--;
                Monitor.Pulse(runner._gate);
            }
        }
    }
}
