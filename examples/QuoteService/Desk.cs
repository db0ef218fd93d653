using DueDateKernel;

namespace QuoteService;

[DueDateProblem<double>(Rule.Con, Objective.EarlinessTardiness)]
public static partial class Quote;

/// <summary>The memory for one solve at a time. A pool lends one to each request that is being served.</summary>
public sealed class Desk
{
    public const int MostJobs = 10_000;

    public Schedule<double> Schedule { get; } = new(MostJobs);

    public Workspace<double> Workspace { get; } = new(Quote.WorkspaceFor(MostJobs));
}
