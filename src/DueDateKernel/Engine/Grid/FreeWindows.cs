using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// When each job may start, and from when until when it can end at no further cost, if it may pick the parameter that suits it
/// from an interval. Times count from the first moment at which it may pay to start.
/// </summary>
internal sealed class FreeWindows
{
    public FreeWindows(SumProblem problem, double least, double greatest)
    {
        double[] moves = Moves(problem.Rates);
        Until = [.. problem.Dues.Select((due, job) =>
            due + (problem.Rates[job] > 0 ? problem.Rates[job] * greatest : moves[job] * (greatest - least)))];
        From = [.. Until.Select((until, job) => until - (moves[job] * (greatest - least)))];
        double work = problem.Durations.Sum();
        double lastWait = From.Where((_, job) => problem.EarlinessCosts[job] > 0).Append(problem.Releases.Max()).Max();

        // Jobs that run longer before the first due date than all the work takes can be delayed for free.
        double origin = Math.Max(problem.Releases.Min(), Math.Floor(Math.Min(Until.Min() - work, lastWait)));
        Releases = [.. problem.Releases.Select(release => Math.Max(0, release - origin))];
        Span = lastWait - origin + work;
        RateSum = problem.EarlinessCosts.Concat(problem.TardinessCosts).Where(double.IsFinite).Sum();

        double largest = lastWait + work + problem.Dues.Max(Math.Abs) + (problem.Rates.Max() * greatest);
        bool isWhole = problem.IsWhole && double.IsInteger(least) && double.IsInteger(greatest);
        double timeError = isWhole && largest < GridProblem.ExactRange ? 0 : Rounding.Error(Releases.Length) * largest;
        (CostError, FixedCost) = (timeError * RateSum, problem.ParameterCost * least);
        for (int job = 0; job < Releases.Length; job++)
        {
            (From[job], Until[job]) = (From[job] - origin, Until[job] - origin);
            double unavoidable = Math.Max(0, Releases[job] + problem.Durations[job] - Until[job]);
            bool isDeadline = double.IsInfinity(problem.TardinessCosts[job]);
            Until[job] += isDeadline ? timeError : unavoidable;
            FixedCost += isDeadline ? 0 : problem.TardinessCosts[job] * unavoidable;
        }
    }

    public double[] Releases { get; }

    public double[] From { get; }

    public double[] Until { get; }

    /// <summary>The time by which some optimal schedule has ended.</summary>
    public double Span { get; }

    /// <summary>The most that the cost can change when every job moves by one unit of time.</summary>
    public double RateSum { get; }

    /// <summary>What the windows leave out: the cost of the least parameter, and the tardiness that no schedule avoids.</summary>
    public double FixedCost { get; }

    /// <summary>The most by which the rounding of times to doubles can have raised a cost.</summary>
    public double CostError { get; }

    // How far each due date moves against the schedule for a unit of the parameter. Where the chosen dates all move alike, the
    // whole schedule can be delayed until they have their greatest value. Then it is the agreed dates that move, and they may be
    // fewer.
    private static double[] Moves(double[] rates) =>
        rates.All(rate => rate is 0 or 1) && rates.Average() >= 0.5 ? Array.ConvertAll(rates, rate => 1 - rate) : rates;
}
