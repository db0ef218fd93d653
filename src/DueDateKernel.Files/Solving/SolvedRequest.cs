using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A request with its plan, and with its front if that was asked for.</summary>
internal sealed class SolvedRequest<T>(Request<T> request, Plan<T> plan, IReadOnlyList<FrontPoint<T>>? front)
    : AnsweredRequest<T>(request)
    where T : struct, INumber<T>
{
    private int[]? _indices;
    private bool? _keepsDueDates;

    public Plan<T> Plan { get; } = plan;

    public IReadOnlyList<FrontPoint<T>>? Front { get; } = front;

    public override IReadOnlyList<PlanWarning> Warnings => Plan.Warnings;

    public override ReadOnlySpan<int> Indices => _indices ??= Plan.IndicesIn(Problem).ToArray();

    protected override bool KeepsDueDates => _keepsDueDates ??= Problem.KeepsDueDates;

    public override ScheduledJob<T> Row(int position) => Plan.Undated(position);
}
