namespace DueDateKernel.Search;

/// <summary>
/// A <see cref="BoxRelaxation"/> made ready for a table over time: the costs without the part that no schedule avoids, and the
/// times between which some optimal schedule lies.
/// </summary>
internal sealed class GridWindows
{
    private readonly SearchProblem<double> _problem;
    private readonly double _longestSetup;

    public GridWindows(SearchProblem<double> problem, BoxRelaxation relaxation, bool isWhole)
    {
        (_problem, Relaxation, double timeError) = (problem, relaxation, relaxation.TimeError(isWhole));
        Costs = [.. problem.Jobs.Select((_, job) => relaxation.CostOf(job, deadlineRate: 0))];
        LastWait = Costs.Where(cost => cost.EarlyRate > 0).Select(cost => cost.From).Concat(problem.Releases)
            .Concat(problem.Machines.Ready).Max();

        // Jobs that run longer before the first due date than all the work takes can be delayed for free.
        Origin = Math.Max(0, Math.Floor(Math.Min(Costs.Min(cost => cost.Until) - problem.TotalWork, LastWait)));
        RateSum = Costs.Sum(cost => cost.EarlyRate + cost.LateRate);
        IsExact = timeError == 0;
        double least = problem.ParameterCostAt(relaxation.Box.Low);
        ParameterCost = least - (SumError * Math.Abs(least)) - (timeError * RateSum);
        for (int job = 0; job < Costs.Length; job++)
        {
            ref CompletionCost<double> cost = ref Costs[job];
            double earliest = HeadOf(job) + problem.ShortestTimes[job];
            cost = cost with { Until = cost.Until + (problem.Jobs[job].MustBeOnTime || problem.HasFees ? timeError : 0) };
            if (earliest > cost.Until && !problem.Jobs[job].MustBeOnTime)
            {
                (Unavoidable, cost) = (Unavoidable + cost.At(earliest), cost with { Until = earliest, LateFee = 0 });
            }

            _longestSetup = Math.Max(_longestSetup, problem.Machines.MostSetup(job));
        }
    }

    public BoxRelaxation Relaxation { get; }

    public CompletionCost<double>[] Costs { get; }

    /// <summary>Whether every time is a whole number.</summary>
    public bool IsExact { get; }

    /// <summary>No job need start before this.</summary>
    public double Origin { get; }

    /// <summary>After this no job gains by waiting.</summary>
    public double LastWait { get; }

    /// <summary>The most that the cost can change when every job moves by one unit of time.</summary>
    public double RateSum { get; }

    /// <summary>What the costs leave out.</summary>
    public double Unavoidable { get; }

    private double SumError => Rounding.Error(Costs.Length);

    // The least cost of the parameters, less all that rounding may have added to a bound.
    private double ParameterCost { get; }

    public double HeadOf(int job) => Math.Max(_problem.Heads[job], Origin);

    /// <summary>When a machine may begin its first set-up.</summary>
    public double StartOf(int machine) => Math.Max(_problem.Machines.Ready[machine], Origin - _longestSetup);

    /// <summary>The bound on the box that a bound on these costs gives.</summary>
    public double ToBound(double cost) =>
        (Relaxation.Factor * (cost + Unavoidable) * (1 - SumError)) + ParameterCost;

    /// <summary>A bound on these costs above which that on the box is above <paramref name="bound"/>.</summary>
    public double FromBound(double bound) =>
        ((bound - ParameterCost + (SumError * Math.Abs(ParameterCost))) * (1 + (2 * SumError)) / Relaxation.Factor) - Unavoidable;
}
