namespace DueDateKernel;

// Here, so that the verifier's own folder knows nothing of the catalog.
public static partial class Verifier
{
    /// <summary>Checks a plan, its stated cost and bound included.</summary>
    /// <exception cref="DueDateException">The problem itself is malformed.</exception>
    public static Verdict<T> Verify<T>(Problem<T> problem, Plan<T> plan, T? tolerance = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(plan);
        return Check(problem, plan.Parameters, plan.Jobs, (plan.Objective, plan.LowerBound), tolerance);
    }
}
