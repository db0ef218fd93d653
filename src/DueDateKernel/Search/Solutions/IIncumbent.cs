namespace DueDateKernel.Search;

/// <summary>The incumbent as a method sees it that works on a copy of the problem in doubles. There is a solution.</summary>
internal interface IIncumbent
{
    SearchProblem<double> Problem { get; }

    /// <summary>Whether every time, rate and fee of the copy is a whole number.</summary>
    bool IsWhole { get; }

    Budget Budget { get; }

    ReadOnlySpan<int> Sequence { get; }

    ParameterPoint<double> Point { get; }

    double Cost { get; }

    double Bound { get; }

    /// <summary>A true bound above this shows that nothing under it beats the best solution.</summary>
    double Cutoff { get; }

    /// <summary>Prices a sequence exactly, and keeps it if it is the best.</summary>
    void Offer(ReadOnlySpan<int> sequence);

    /// <summary>Takes a lower bound on every solution. One above <see cref="Cutoff"/> is a proof, and stops the budget.</summary>
    void Raise(double bound);
}
