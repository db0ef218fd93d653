namespace DueDateKernel.Search;

/// <summary>The dual function of a Lagrangian relaxation, at multipliers that it holds.</summary>
internal interface IDualFunction
{
    /// <summary>The value that the steps aim at: usually the cost of the incumbent.</summary>
    double Target { get; }

    /// <summary>Solves the relaxation, and returns its bound. NaN ends the ascent.</summary>
    double Evaluate();

    /// <summary>Moves the multipliers along a subgradient of the last evaluation.</summary>
    /// <param name="stride">The share of a full step to take.</param>
    /// <param name="gap">
    /// How far below the target that evaluation was. Polyak's step would close it if the dual were linear.
    /// </param>
    /// <param name="isBest">Whether it was the best so far.</param>
    void Step(double stride, double gap, bool isBest);
}

/// <summary>How the stride adapts: it grows with each better bound, and shrinks after some steps without one.</summary>
internal sealed record StrideRule(double First, double Longest, double Growth, double Shrinkage, int Patience);

/// <summary>The one subgradient method. It is a value, so that a part of a range can go on from the state of the whole.</summary>
internal struct SubgradientAscent(StrideRule rule)
{
    private int _failures;

    /// <summary>The highest bound so far.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    public double Stride { get; set; } = rule.First;

    /// <summary>Takes some steps. False if the dual has ended the ascent.</summary>
    public bool Run(IDualFunction dual, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            double value = dual.Evaluate();
            if (double.IsNaN(value))
            {
                return false;
            }

            bool isBest = value > Bound;
            if (isBest)
            {
                (Bound, _failures, Stride) = (value, 0, Math.Min(rule.Longest, Stride * rule.Growth));
            }
            else if (++_failures >= rule.Patience)
            {
                (_failures, Stride) = (0, Stride * rule.Shrinkage);
            }

            dual.Step(Stride, dual.Target - value, isBest);
        }

        return true;
    }
}
