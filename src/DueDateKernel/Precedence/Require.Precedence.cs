using DueDateKernel.Precedence;

namespace DueDateKernel;

internal static partial class Require
{
    /// <summary>Returns the graph, or <see langword="null"/> if it constrains nothing.</summary>
    public static PrecedenceGraph? Arcs(PrecedenceGraph? precedence, int jobCount)
    {
        Length(precedence?.JobCount ?? jobCount, jobCount, nameof(precedence));
        return precedence is { ArcCount: > 0 } ? precedence : null;
    }

    public static DecompositionTree SeriesParallel(PrecedenceGraph precedence) =>
        precedence.Decomposition ?? throw NotSeriesParallel(ForbiddenN.Find(precedence));

    private static DueDateException NotSeriesParallel((int A, int B, int C, int D) n) => new(
        ErrorCode.UnsupportedProblem,
        "precedence",
        [n.A, n.B, n.C, n.D],
        nameOf => $"The order is not series-parallel: jobs {nameOf(n.A)} and {nameOf(n.B)} precede {nameOf(n.C)}, "
            + $"and {nameOf(n.B)} precedes {nameOf(n.D)}, but no other two of them are ordered.");
}
