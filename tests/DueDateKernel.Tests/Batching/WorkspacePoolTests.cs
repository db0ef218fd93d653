using System.Collections.Concurrent;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Batching;

public sealed class WorkspacePoolTests
{
    private readonly WorkspacePool<long> _pool = new();

    [Fact]
    public void No_two_leases_share_anything()
    {
        ConcurrentDictionary<object, int> inUse = new();
        Parallel.For(0, 5000, index =>
        {
            using WorkspaceLease<long> lease = _pool.Rent(2 + (index % 50));
            Assert.True(inUse.TryAdd(lease.Workspace, index) && inUse.TryAdd(lease.Schedule, index));
            Assert.Equal(index, ConSolver.SolveMad([index, index + 1L], lease.Schedule, lease.Workspace).Objective);
            Assert.True(inUse.TryRemove(lease.Workspace, out _) && inUse.TryRemove(lease.Schedule, out _));
        });
    }

    [Fact]
    public void A_rented_schedule_is_empty_and_large_enough()
    {
        foreach (int count in new[] { 3, 2, 4, 100, 5 })
        {
            using WorkspaceLease<long> lease = _pool.Rent(count);
            Assert.Equal((0, -1), (lease.Schedule.Count, lease.Schedule.Completions.IndexOfAnyExcept(0)));
            ConSolver.SolveMad([.. Enumerable.Repeat(7L, count)], lease.Schedule, lease.Workspace);
        }

        using WorkspaceLease<long> preemptive = new WorkspacePool<long>(preemptive: true).Rent(6);
        Assert.Equal(12, preemptive.Schedule.Pieces.Length);
        Assert.Throws<ArgumentOutOfRangeException>(() => _pool.Rent(-1));
    }

    [Fact]
    public void An_ended_lease_can_neither_be_used_nor_end_the_next_one()
    {
        WorkspaceLease<long> first = _pool.Rent();
        Workspace<long> workspace = first.Workspace;
        first.Dispose();
        using WorkspaceLease<long> second = _pool.Rent();
        first.Dispose();
        using WorkspaceLease<long> third = _pool.Rent();
        Assert.Same(workspace, second.Workspace);
        Assert.NotSame(workspace, third.Workspace);
        Assert.Throws<ObjectDisposedException>(() => first.Schedule);
        Assert.Throws<ObjectDisposedException>(() => default(WorkspaceLease<long>).Workspace);
    }

    [Fact]
    public void A_warm_pool_allocates_nothing() => Expect.NoAllocation(() =>
    {
        using WorkspaceLease<long> lease = _pool.Rent(3);
        ConSolver.SolveMad([4L, 2, 5], lease.Schedule, lease.Workspace);
    });
}
