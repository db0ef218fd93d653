namespace DueDateKernel.Files.Reporting;

/// <summary>Keeps a report from calling a date safe while its input is in doubt.</summary>
internal static class Caveat
{
    /// <summary>The status of a quote whose input has warnings, or <see langword="null"/> if it has none.</summary>
    /// <param name="isProved">Whether the dates are proved the earliest for the input as it was read.</param>
    /// <param name="doubts">The warnings about the input.</param>
    public static string? StatusOf(bool isProved, IReadOnlyList<PlanWarning> doubts) => doubts.Count == 0
        ? null
        : $"{(isProved ? "optimal" : "feasible")} only if the input is read right: "
            + $"check {Figures.Count(doubts.Count, "warning")} "
            + $"({string.Join(", ", doubts.Select(doubt => Spelling.Of(doubt.Code)).Distinct())}) before you promise a date";
}
