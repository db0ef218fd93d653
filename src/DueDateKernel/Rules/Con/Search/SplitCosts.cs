namespace DueDateKernel.Rules;

/// <summary>A common due date problem in doubles.</summary>
/// <param name="Durations">p of each job.</param>
/// <param name="Earliness">α of each job.</param>
/// <param name="Tardiness">β of each job.</param>
/// <param name="DueDateRate">nγ.</param>
/// <param name="IsFaithful">Whether every value is the true one up to rounding, so that bounds carry over.</param>
internal sealed record SplitCosts(double[] Durations, double[] Earliness, double[] Tardiness, double DueDateRate, bool IsFaithful)
{
    /// <summary>The second derivative of the relaxed cost in one job's share.</summary>
    public double Curvature(int job) => (Earliness[job] + Tardiness[job]) * Durations[job];
}
