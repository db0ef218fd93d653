namespace DueDateKernel.Tests.Support;

internal static class Allocation
{
    /// <summary>The bytes that one call allocates on this thread.</summary>
    public static long Of(Action call)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
