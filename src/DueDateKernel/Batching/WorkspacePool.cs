namespace DueDateKernel;

/// <summary>
/// Lends a workspace and a schedule to each request of a service. Any thread may use the pool, so one serves the whole process.
/// </summary>
/// <remarks>
/// Renting never waits: with nothing idle it makes a new pair. The pool keeps four idle pairs for each processor, each as large
/// as the largest problem that it has served, so limit the number of jobs before you rent. A warm pool allocates nothing.
/// </remarks>
/// <param name="preemptive">Whether the schedules have room for the pieces of interrupted jobs.</param>
/// <typeparam name="T">The number type.</typeparam>
public sealed class WorkspacePool<T>(bool preemptive = false)
    where T : struct, INumber<T>
{
    private readonly Pair?[] _idle = new Pair?[4 * Environment.ProcessorCount];

    /// <summary>Lends a workspace and an empty schedule, until the lease is disposed.</summary>
    /// <param name="jobCount">The number of jobs that the schedule must have room for.</param>
    public WorkspaceLease<T> Rent(int jobCount = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(jobCount);
        Pair pair = TakeIdle() ?? new(this, new(jobCount, preemptive));
        if (pair.Schedule.Capacity < jobCount)
        {
            pair.Schedule = new(Workspace<T>.Grown(pair.Schedule.Capacity, jobCount), preemptive);
        }

        return new(pair);
    }

    private Pair? TakeIdle()
    {
        foreach (ref Pair? slot in _idle.AsSpan())
        {
            if (slot is not null && Interlocked.Exchange(ref slot, null) is { } pair)
            {
                return pair;
            }
        }

        return null;
    }

    private void Keep(Pair pair)
    {
        foreach (ref Pair? slot in _idle.AsSpan())
        {
            if (slot is null && Interlocked.CompareExchange(ref slot, pair, null) is null)
            {
                return;
            }
        }
    }

    internal sealed class Pair(WorkspacePool<T> pool, Schedule<T> schedule)
    {
        private long _returns;

        public Workspace<T> Workspace { get; } = new();

        public Schedule<T> Schedule { get; set; } = schedule;

        /// <summary>How often it has been given back, which tells the current lease from those before it.</summary>
        public long Returns => Volatile.Read(ref _returns);

        public void GiveBack(long returns)
        {
            if (Interlocked.CompareExchange(ref _returns, returns + 1, returns) == returns)
            {
                Schedule.Begin(0);
                pool.Keep(this);
            }
        }
    }
}
