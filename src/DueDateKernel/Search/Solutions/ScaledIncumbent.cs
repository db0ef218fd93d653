namespace DueDateKernel.Search;

/// <summary>Adapts an <see cref="Incumbent{T}"/> to the units of a <see cref="DoubleCopy{T}"/>.</summary>
/// <param name="copy">The problem in doubles.</param>
/// <param name="best">The incumbent.</param>
/// <param name="offer">Prices a sequence exactly and offers it.</param>
internal sealed class ScaledIncumbent<T>(DoubleCopy<T> copy, Incumbent<T> best, Action<ReadOnlySpan<int>> offer) : IIncumbent
    where T : struct, INumber<T>
{
    // Whole data and due dates that all move alike give some optimum a whole cost.
    private readonly bool _movesInSteps = copy.IsWhole && copy.Problem.IsSum && copy.Problem.Range.KWidth == 0;
    private (T? Exact, double Scaled) _cost;

    public SearchProblem<double> Problem => copy.Problem;

    public bool IsWhole => copy.IsWhole;

    public Budget Budget => best.Budget;

    public ReadOnlySpan<int> Sequence => best.Sequence;

    public ParameterPoint<double> Point => copy.ToDoubles(best.Point);

    public double Cost => (_cost = _cost.Exact == best.Cost ? _cost : (best.Cost, Scale(best.Cost))).Scaled;

    public double Bound => Scale(best.Bound);

    public double Cutoff => _movesInSteps && Math.Abs(Cost) < 1e14
        ? Math.Round(Cost) - 0.999
        : Cost + (Math.Abs(Cost) * Rounding.Error(0));

    public void Offer(ReadOnlySpan<int> sequence) => offer(sequence);

    public void Raise(double bound)
    {
        if (bound > Cutoff)
        {
            best.Prove();
        }
        else if (_movesInSteps && bound > 0)
        {
            best.Raise(copy.Offset + (copy.Unit * T.CreateSaturating(Math.Ceiling(bound))));
        }
        else
        {
            double offset = double.CreateSaturating(copy.Offset);
            best.RaiseRounded((offset * (1 - Rounding.Error(0))) + (double.CreateSaturating(copy.Unit) * bound));
        }
    }

    private double Scale(T cost) => double.CreateSaturating(cost - copy.Offset) / double.CreateSaturating(copy.Unit);
}
