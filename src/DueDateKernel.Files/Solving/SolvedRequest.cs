using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A request with its plan, and with its front if that was asked for.</summary>
internal sealed class SolvedRequest<T>(Request<T> request, Plan<T> plan, IReadOnlyList<FrontPoint<T>>? front)
    : AnsweredRequest<T>(request)
    where T : struct, INumber<T>
{
    private int[]? _indices;

    public Plan<T> Plan { get; } = plan;

    public IReadOnlyList<FrontPoint<T>>? Front { get; } = front;

    public override IReadOnlyList<PlanWarning> Warnings => Plan.Warnings;

    public override ScheduledJob<T> Row(int position) => Plan.Undated(position);

    public override int IndexAt(int position) => (_indices ??= Plan.IndicesIn(Problem).ToArray())[position];
}
