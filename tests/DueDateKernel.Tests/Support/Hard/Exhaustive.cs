using static DueDateKernel.Tests.Support.HardClass;

namespace DueDateKernel.Tests.Support;

/// <summary>
/// The exact optimum of a small hard case, over every order and every vertex of its timing. It shares no idea with the solvers.
/// </summary>
internal sealed class Exhaustive<T>(HardCase<T> c)
    where T : struct, INumber<T>
{
    private readonly Rational[] _p = c.Data.P;
    private readonly Rational[] _r = c.Data.R;
    private readonly int[] _jobs = [.. Enumerable.Range(0, c.Data.Count)];

    public Rational Optimum => c.Data.Orders.Min(CostOf);

    private Rational CostOf(int[] order)
    {
        Rational[] ends = c.Data.BackToBack(order);
        switch (c.Kind)
        {
            case ConJobCosts or ConPrecedence:
                return ends.Append(0).Min(d => (_jobs.Length * c.Gamma * d) + _jobs.Total(job => Penalty(job, ends[job] - d)));
            case ConRelease:
                // d ends a job of a busy stretch that begins at some release.
                var dues = from first in _jobs from last in _jobs select _r[first] + ends[last] - ends[first] + _p[first];
                return dues.Append(0).Where(d => d >= 0).Distinct().Min(
                    d => (_jobs.Length * c.Gamma * d) + BestTiming(order, ends, _ => d));
            case TwkFactorCost:
                var factors = _jobs.SelectMany(job => _jobs.Select(other => Ratio(ends[job] - ends[other], _p[job] - _p[other]))
                    .Append(Ratio(ends[job], _p[job])));
                return factors.Append(0).Distinct().Min(k => (c.KCost.Linear * k) + BestTiming(order, ends, job => k * _p[job]));
            case SlkEarliness:
                Rational q = _jobs.Select(job => ends[job] - _p[job]).Peak();
                return (c.QCost.Linear * q) + _jobs.Total(job => c.Alphas[job] * (_p[job] + q - ends[job]));
            case GivenUninterrupted:
                return c.Beta * Earliest(order).Select((end, job) => end - c.Dues[job]).Peak();
            case SlkUninterrupted:
                return WithSlack(Earliest(order).Select((end, job) => end - _r[job] - _p[job]).Peak());
            default:
                return WithFactor([.. c.Data.FillingGaps(order).Select((end, job) => end - _r[job])]);
        }
    }

    private static Rational Ratio(Rational top, Rational bottom) => bottom == 0 ? 0 : Rational.Max(0, top / bottom);

    private Rational Penalty(int job, Rational lateness) => c.Kind == ConRelease
        ? Exact.EarlyOrTardy(lateness, c.Alpha, c.Beta)
        : Exact.EarlyOrTardy(lateness, c.Alphas[job], c.Betas[job]);

    private Rational[] Earliest(int[] order)
    {
        (Rational[] ends, Rational clock) = (new Rational[order.Length], 0);
        Array.ForEach(order, job => ends[job] = clock = Rational.Max(clock, _r[job]) + _p[job]);
        return ends;
    }

    // The idle time before a job is one that starts some job at its release, or ends it on its due date.
    private Rational BestTiming(int[] order, Rational[] ends, Func<int, Rational> due)
    {
        Rational[] idles = [.. _jobs.SelectMany(job => new[] { due(job) - ends[job], _r[job] + _p[job] - ends[job] }).Append(0)
            .Distinct().Order()];
        Rational?[] least = [.. idles.Select(_ => (Rational?)0)];
        foreach (int job in order)
        {
            Rational? best = null;
            for (int i = 0; i < idles.Length; i++)
            {
                Rational end = ends[job] + idles[i];
                Rational? cost = end - _p[job] >= _r[job] ? least[i] + Penalty(job, end - due(job)) : null;
                least[i] = best = cost is null || best < cost ? best : cost;
            }
        }

        return least[^1]!.Value;
    }

    private Rational WithSlack(Rational lateness) => new[] { 0, lateness, Ratio(c.Beta - c.QCost.Linear, 2 * c.QCost.Squared) }
        .Min(q => (c.Beta * Rational.Max(0, lateness - q)) + c.QCost.At(q));

    // The cost is convex in k. Its minimum is a kink, or a point where the slope of a quadratic piece is zero.
    private Rational WithFactor(Rational[] flows)
    {
        (ParameterCost<Rational> kCost, ParameterCost<Rational> qCost) = (c.KCost, c.QCost);
        IEnumerable<Rational> Candidates(int job) =>
            _jobs.Select(other => Ratio(flows[job] - flows[other], _p[job] - _p[other])).Concat([
            Ratio(flows[job], _p[job]),
            Ratio((c.Beta * _p[job]) - kCost.Linear, 2 * kCost.Squared),
            Ratio(((qCost.Linear + (2 * qCost.Squared * flows[job])) * _p[job]) - kCost.Linear,
                2 * (kCost.Squared + (qCost.Squared * _p[job] * _p[job]))),
        ]);
        return _jobs.SelectMany(Candidates).Append(0).Distinct().Min(k =>
        {
            Rational lateness = _jobs.Select(job => flows[job] - (k * _p[job])).Peak();
            return kCost.At(k) + (c.Kind == PpwFromRelease ? WithSlack(lateness) : c.Beta * lateness);
        });
    }
}
