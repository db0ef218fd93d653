using DueDateKernel.Quoting;

namespace DueDateKernel;

public sealed partial class OrderBook<T>
{
    /// <summary>
    /// Works a few made-up books and calls <see cref="DueDates.Quote"/>, so that the first real calls need not wait for the
    /// compiler. Under native AOT it returns at once.
    /// </summary>
    public static void WarmUp() => BookRehearsal<T>.Run();
}
