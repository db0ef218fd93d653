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
            .Min(ends => ConvexMinimum(
            k =>
            {
                double lateness = 0;
                for (int job = 0; job < p.Length; job++)
                {
                    lateness = Math.Max(lateness, ends[job] - (k * p[job]));
                }

                double Cost(double q) => (beta * Math.Max(0, lateness - q)) + phi(k, q);
                return hasSlack ? ConvexMinimum(Cost, 60) : Cost(0);
            },
            60 / p.Where(power => power > 0).Append(1).Min()));
    }

    // The least value of a convex function on [0, limit], by golden sections down to 3e-14 of that width.
    private static double ConvexMinimum(Func<double, double> function, double limit)
    {
        const double Share = 0.3819660112501051;
        (double near, double far, double best) = (0, limit, Share * limit);
        double least = function(best);
        for (int step = 0; step < 65; step++)
        {
            double next = best + (Share * (far - best));
            double value = function(next);
            (near, far, best, least) = value < least ? (best, far, next, value) : (next, near, best, least);
        }

        return least;
    }
}
