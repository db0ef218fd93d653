using DueDateKernel.Engine.Grid;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Tests.Engine.Grid;

/// <summary>Keeps the best order and the highest bound as they were given, so that a false bound shows.</summary>
internal sealed class RecordingJudge : IOrderJudge
{
    private readonly Func<int[], double> _price;
    private int[] _order;

    public RecordingJudge(SumProblem problem, Func<int[], double> price, double effort)
    {
        (_price, _order) = (price, problem.Graph.TopologicalOrder.ToArray());
        Budget = Budget.Start(new SearchOptions<double> { Effort = effort }, _order.Length, alwaysProved: 0);
        Cost = price(_order);
    }

    public Budget Budget { get; }

    public ReadOnlySpan<int> Order => _order;

    public double Cost { get; private set; }

    public double Bound { get; private set; }

    public double Cutoff => Cost * (1 - 1e-9);

    public static RecordingJudge Search(SumProblem problem, Func<int[], double> price, double effort = 1)
    {
        RecordingJudge judge = new(problem, price, effort);
        GridSearch.TryCreate(problem, judge)!.Run();
        return judge;
    }

    public void Offer(ReadOnlySpan<int> order)
    {
        double cost = _price(order.ToArray());
        (Cost, _order) = cost < Cost ? (cost, order.ToArray()) : (Cost, _order);
    }

    public void Raise(double bound) => Bound = Math.Max(Bound, bound);
}
