using DueDateKernel.Diagnostics;
using DueDateKernel.Quoting;

namespace DueDateKernel;

public static partial class DueDates
{
    /// <summary>
    /// Gives each job without a due date its earliest safe one, in the order of the list. Jobs that have one are promises, as
    /// in an <see cref="OrderBook{T}"/>. A job that waits for one further down the list is quoted after it. The new
    /// lines of one <see cref="Job{T}.Order"/> are quoted together, where the first of them stands, and share one date.
    /// </summary>
    /// <param name="problem">The jobs, with the buffer, the calendar, the machines and the set-ups if there are any.</param>
    /// <param name="options">How long all the quotes together may search for earlier dates. Every date is safe anyway.</param>
    /// <exception cref="DueDateException">
    /// An input is out of range, or the problem has a cost or a rule, which a quote has not.
    /// </exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static QuotedBook<T> Quote<T>(Problem<T> problem, SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        long started = SolveMetrics.Start();
        OrderList<T> list = new(problem);
        QuotedBook<T> book = list.IsPlain ? list.QuoteInPlainBook() : new ListQuoting<T>(list, options).Run();
        SolveMetrics.Stop(started, "quote", book.Status);
        return book;
    }
}
