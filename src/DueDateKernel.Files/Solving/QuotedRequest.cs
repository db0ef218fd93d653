using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A request with the dates that its new orders were promised.</summary>
internal sealed class QuotedRequest<T>(Request<T> request, QuotedBook<T> book) : AnsweredRequest<T>(request)
    where T : struct, INumber<T>
{
    public QuotedBook<T> Book { get; } = book;

    public override IReadOnlyList<PlanWarning> Warnings => field ??= [.. Request.Warnings, .. Book.Warnings];

    /// <summary>The positions of the orders that were late already.</summary>
    public int[] Late => field ??= Book.Late.Select(job => job.Id).ToHashSet() is { Count: > 0 } ids
        ? [.. Enumerable.Range(0, Count).Where(position => ids.Contains(Problem.IdOf(Indices[position])))]
        : [];

    public override ReadOnlySpan<int> Indices => Book.Indices;

    protected override bool KeepsDueDates => true;

    public override ScheduledJob<T> Row(int position) => Book.Jobs[position];
}
