namespace DueDateKernel.Primitives;

/// <summary>A stretch of times at which a job may end, over which its cost is linear. A job's pieces do not overlap.</summary>
/// <param name="Job">The number under which the job is recorded.</param>
/// <param name="Avoids">The job that it may not follow.</param>
/// <param name="Duration">How long it runs.</param>
/// <param name="First">The first time at which it may end.</param>
/// <param name="Last">The last time at which it may end.</param>
/// <param name="Cost">The cost of each of those times.</param>
internal record struct SweepPiece(double Job, double Avoids, int Duration, int First, int Last, CostLine Cost)
{
    /// <summary>The same piece when time runs from <paramref name="horizon"/> down to 0.</summary>
    public readonly SweepPiece Mirrored(int horizon)
    {
        int mirror = horizon + Duration;
        return this with { First = mirror - Last, Last = mirror - First, Cost = new(Cost.At(mirror), -Cost.Slope) };
    }
}
