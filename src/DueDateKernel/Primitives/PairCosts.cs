namespace DueDateKernel.Primitives;

/// <summary>
/// The two passes of a local search over early and tardy jobs. Neither sums across lanes, so every vector width, and the
/// scalar loop that finishes each pass, gives the same bits.
/// </summary>
internal static class PairCosts
{
    /// <summary>Adds factor·(min(α_i·p_j, α_j·p_i) + min(β_i·p_j, β_j·p_i)) to every slope i, for one job j.</summary>
    public static void Add(
        ReadOnlySpan<double> p, ReadOnlySpan<double> alpha, ReadOnlySpan<double> beta, int job, double factor, Span<double> slopes)
    {
        int done = 0;
        if (Vector.IsHardwareAccelerated)
        {
            (Vector<double> ownP, Vector<double> ownAlpha, Vector<double> ownBeta) = (new(p[job]), new(alpha[job]), new(beta[job]));
            for (; done <= slopes.Length - Vector<double>.Count; done += Vector<double>.Count)
            {
                Vector<double> otherP = new(p[done..]);
                Vector<double> pair = Vector.MinNative(new Vector<double>(alpha[done..]) * ownP, ownAlpha * otherP)
                    + Vector.MinNative(new Vector<double>(beta[done..]) * ownP, ownBeta * otherP);
                (new Vector<double>(slopes[done..]) + (pair * factor)).CopyTo(slopes[done..]);
            }
        }

        AddScalar(p, alpha, beta, job, factor, slopes, done);
    }

    public static void AddScalar(
        ReadOnlySpan<double> p, ReadOnlySpan<double> alpha, ReadOnlySpan<double> beta, int job, double factor, Span<double> slopes, int from)
    {
        for (int i = from; i < slopes.Length; i++)
        {
            slopes[i] += (double.MinNative(alpha[i] * p[job], alpha[job] * p[i]) + double.MinNative(beta[i] * p[job], beta[job] * p[i])) * factor;
        }
    }

    /// <summary>The first index with the least (½ − share)·slope among those whose tabu has run out; −1 if there is none.</summary>
    public static int BestFlip(ReadOnlySpan<double> slopes, ReadOnlySpan<double> shares, ReadOnlySpan<double> tabuUntil, double now)
    {
        (double least, int chosen, int done) = (double.PositiveInfinity, -1, 0);
        if (Vector.IsHardwareAccelerated)
        {
            (Vector<double> leasts, Vector<double> offsets) = (new(least), Vector<double>.Zero);
            for (; done <= slopes.Length - Vector<double>.Count; done += Vector<double>.Count)
            {
                Vector<double> changes = (new Vector<double>(0.5) - new Vector<double>(shares[done..])) * new Vector<double>(slopes[done..]);
                Vector<long> better = Vector.LessThan(changes, leasts) & Vector.LessThanOrEqual(new(tabuUntil[done..]), new Vector<double>(now));
                leasts = Vector.ConditionalSelect(better, changes, leasts);
                offsets = Vector.ConditionalSelect(better, new Vector<double>(done), offsets);
            }

            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                int index = (int)offsets[lane] + lane;
                (least, chosen) = leasts[lane] < least || (leasts[lane] == least && index < chosen) ? (leasts[lane], index) : (least, chosen);
            }
        }

        return BestFlipScalar(slopes, shares, tabuUntil, now, done, least, chosen);
    }

    public static int BestFlipScalar(
        ReadOnlySpan<double> slopes, ReadOnlySpan<double> shares, ReadOnlySpan<double> tabuUntil, double now, int from, double least, int chosen)
    {
        for (int i = from; i < slopes.Length; i++)
        {
            double change = (0.5 - shares[i]) * slopes[i];
            (least, chosen) = change < least && tabuUntil[i] <= now ? (change, i) : (least, chosen);
        }

        return chosen;
    }
}
