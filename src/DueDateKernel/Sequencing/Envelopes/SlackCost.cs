namespace DueDateKernel.Sequencing;

/// <summary>
/// What a lateness costs once q has been chosen for it. It never falls as the lateness grows, so bounds carry over.
/// </summary>
internal static class SlackCost
{
    /// <summary>The least β·max(0, lateness − q) + Φ(q). Without <paramref name="qCost"/> the rule has no q.</summary>
    public static T Least<T>(T lateness, T tardinessCost, ParameterCost<T>? qCost)
        where T : struct, INumber<T>
    {
        T q = Slack(lateness, tardinessCost, qCost);
        return (tardinessCost * T.Max(T.Zero, lateness - q)) + (qCost?.At(q) ?? T.Zero);
    }

    /// <summary>The q of <see cref="Least"/>.</summary>
    public static T Slack<T>(T lateness, T tardinessCost, ParameterCost<T>? qCost)
        where T : struct, INumber<T> =>
            qCost is { } cost ? TardinessEnvelope.BestSlack(lateness, tardinessCost, cost).Low : T.Zero;
}
