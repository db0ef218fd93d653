namespace DueDateKernel.Search;

/// <summary>
/// A sum with given windows that costs no more than the problem does anywhere in a box of parameters. Each job gets every date
/// that the box allows it, after the schedule has been moved to where that gives away least.
/// </summary>
/// <remarks>
/// Where most dates share q, any schedule can be delayed until q is greatest; then only the agreed dates vary. Where all dates
/// are k·p, it can be stretched until k is greatest, which multiplies its cost by no more than it does k.
/// </remarks>
internal readonly struct BoxRelaxation(SearchProblem<double> problem, ParameterBox<double> box, bool isProportional)
{
    public ParameterBox<double> Box => box;

    public bool Stretches { get; } = isProportional && 2 * box.Low.K >= box.High.K && box.High.K > 0;

    public bool Delays { get; } = problem.WaitingPays && 2 * problem.DueDateSum.Q >= problem.Count;

    /// <summary>What the jobs' costs are multiplied by.</summary>
    public double Factor => Stretches ? box.Low.K / box.High.K * (1 - Rounding.Error(0)) : 1;

    /// <summary>Whether every date is k·p, and no cost is a fee or a set-up.</summary>
    public static bool IsProportional(SearchProblem<double> problem) => !problem.HasFees && problem.Machines.SetupCost == 0
        && problem.Jobs.All(job => job.Due is { Constant: 0, Q: 0 } && job.DueFrom == job.Due);

    /// <summary>A date in the moved schedule.</summary>
    public AffineFunction<double> Move(AffineFunction<double> date) =>
        Stretches ? AffineFunction<double>.Of(date.At(box.High))
        : Delays ? new(date.Constant + box.High.Q, date.K, date.Q - 1)
        : date;

    /// <summary>A job's cost. A deadline gets the given rate of tardiness.</summary>
    public CompletionCost<double> CostOf(int job, double deadlineRate)
    {
        ref readonly JobObjective<double> term = ref problem.Jobs[job];
        double lateRate = term.MustBeOnTime ? deadlineRate : term.LateRate;
        return new(Move(term.DueFrom).LeastIn(box), Move(term.Due).GreatestIn(box), term.EarlyRate, lateRate, term.LateFee);
    }

    /// <summary>The most by which the rounding of the data to doubles can have moved a time.</summary>
    public double TimeError(bool isWhole)
    {
        double largest = problem.Horizon + problem.Origin + problem.FarthestDate
            + (problem.KScale * box.High.K) + Math.Abs(box.Low.Q) + Math.Abs(box.High.Q);
        bool isExact = isWhole && box.High.K == 0 && double.IsInteger(box.Low.Q) && double.IsInteger(box.High.Q);
        return isExact && largest < GridProblem.ExactRange ? 0 : Rounding.Error(problem.Count) * largest;
    }
}
