using DueDateKernel;

namespace QuoteService;

/// <summary>What clients may ask of the service. Each is a setting, such as <c>--Limits:SolveSeconds=5</c>.</summary>
public sealed class ServiceLimits
{
    public long BodyBytes { get; set; } = 1 << 20;

    /// <summary>The jobs in one request.</summary>
    public int Jobs { get; set; } = 10_000;

    /// <summary>After this a search returns the best plan that it has.</summary>
    public double SolveSeconds { get; set; } = 1;

    /// <summary>The solves that run at once. One processor is left for the other routes.</summary>
    public int Solves { get; set; } = Math.Max(1, Environment.ProcessorCount - 1);

    public int WaitingSolves { get; set; } = 100;

    /// <summary>The orders in each book.</summary>
    public int Orders { get; set; } = 100_000;

    /// <summary>The lines of one cart.</summary>
    public int Lines { get; set; } = 100;

    /// <summary>How far ahead the shop plans.</summary>
    public int Years { get; set; } = 10;

    internal void RequireFewJobs(int count)
    {
        if (count > Jobs)
        {
            throw new DueDateException(ErrorCode.TooLarge, $"Give at most {Jobs} jobs.");
        }
    }

    internal void RequireRoom(OrderBook<double> book, int more)
    {
        if (book.Count + more > Orders)
        {
            throw new RefusedException(
                Refusals.Of(StatusCodes.Status409Conflict, "too-large", $"The book is full, at {Orders} orders."));
        }
    }
}
