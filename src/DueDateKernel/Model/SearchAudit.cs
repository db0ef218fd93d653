namespace DueDateKernel;

/// <summary>
/// The checking mode of the searches, for tests. It has the cost recomputed after each move and each pricing, and holds every
/// cost and bound against the optimum, if that is known. A fault throws where it arises.
/// </summary>
internal sealed record SearchAudit(double? Optimum = null)
{
    private double Slack => 1e-9 * (1 + Math.Abs(Optimum ?? 0));

    public static void Agree<T>(T claimed, T recomputed, T tolerance, string what)
        where T : struct, INumber<T>
    {
        if (!(T.Abs(claimed - recomputed) <= tolerance))
        {
            throw Fault($"{what} is {claimed}, but comes to {recomputed}");
        }
    }

    public void HoldCost<T>(T cost)
        where T : struct, INumber<T>
    {
        if (double.CreateSaturating(cost) < Optimum - Slack)
        {
            throw Fault($"the cost {cost} is below the optimum {Optimum}");
        }
    }

    public void HoldBound<T>(T bound)
        where T : struct, INumber<T>
    {
        if (double.CreateSaturating(bound) > Optimum + Slack)
        {
            throw Fault($"the bound {bound} is above the optimum {Optimum}");
        }
    }

    private static InvalidOperationException Fault(string cause) => new($"The audit of a search has failed: {cause}.");
}
