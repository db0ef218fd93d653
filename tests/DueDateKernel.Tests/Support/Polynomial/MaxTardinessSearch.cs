namespace DueDateKernel.Tests.Support;

internal static class MaxTardinessSearch
{
    /// <summary>The least β·Tmax + Φ(k, q) under the due dates k·p^exponent + q, over every priority order.</summary>
    public static double Optimum<T>(
        SmallCase<T> c, double beta, Func<double, double, double> phi, bool hasSlack, double exponent = 1)
        where T : struct, INumber<T>
    {
        double[] p = [.. c.P.Select(duration => Math.Pow((double)duration, exponent))];
        return c.Orders.Select(order => c.FillingGaps(order).As<double>()).DistinctBy(ends => string.Join(' ', ends))
            .Min(ends => Exact.ConvexMinimum(
            k =>
            {
                double lateness = 0;
                for (int job = 0; job < p.Length; job++)
                {
                    lateness = Math.Max(lateness, ends[job] - (k * p[job]));
                }

                double Cost(double q) => (beta * Math.Max(0, lateness - q)) + phi(k, q);
                return hasSlack ? Exact.ConvexMinimum(Cost, 60) : Cost(0);
            },
            60 / p.Where(power => power > 0).Append(1).Min()));
    }
}
