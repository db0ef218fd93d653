namespace DueDateKernel.Catalog;

/// <summary>Where the windows of a plan begin. A solver writes only their ends.</summary>
internal static class PlanWindows
{
    /// <summary>The beginning for each job that has a window, by its index, or one value for all; null if none has.</summary>
    public static T?[]? Beginnings<T>(Problem<T> problem, JobColumns<T> jobs, in Parameters<T> chosen)
        where T : struct, INumber<T>
    {
        bool choosesWidth = problem.ChoosesWidth;
        if (jobs.DueFroms.IsEmpty && (!choosesWidth || (problem.Rule == Rule.Con && jobs.AgreedCount == 0)))
        {
            return choosesWidth ? [chosen.D] : null;
        }

        ReadOnlySpan<T> durations = jobs.Durations;
        ReadOnlySpan<T> releases = jobs.Releases;
        ReadOnlySpan<bool> isAgreed = jobs.HasDueDate;
        ReadOnlySpan<bool> hasWindow = jobs.DueFroms.IsEmpty ? [] : jobs.Table!.IsGiven(JobField.DueFrom);
        T?[] beginnings = new T?[durations.Length];
        for (int job = 0; job < beginnings.Length; job++)
        {
            beginnings[job] = !hasWindow.IsEmpty && hasWindow[job] ? jobs.DueFroms[job]
                : !choosesWidth || (!isAgreed.IsEmpty && isAgreed[job]) ? null
                : problem.Rule == Rule.Con ? chosen.D
                : (releases.IsEmpty ? T.Zero : releases[job]) + durations[job] + chosen.Q;
        }

        return beginnings;
    }
}
