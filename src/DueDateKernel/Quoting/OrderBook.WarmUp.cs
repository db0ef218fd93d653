using DueDateKernel.Quoting;

namespace DueDateKernel;

public sealed partial class OrderBook<T>
{
    /// <summary>
    /// Has the runtime compile every operation of a book and <see cref="DueDates.Quote"/> now, so that none stops for that
    /// later. It takes a few seconds, most of them asleep. Under native AOT it returns at once.
    /// </summary>
    public static void WarmUp() => BookRehearsal<T>.Run();
}
