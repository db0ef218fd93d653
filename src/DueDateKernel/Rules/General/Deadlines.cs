using DueDateKernel.Engine;

namespace DueDateKernel.Rules;

/// <summary>
/// Where no job may be tardy, a date that no parameter moves is a deadline. This finds an order that meets all of them, or
/// says which jobs cannot be on time together.
/// </summary>
internal static class Deadlines
{
    private const int MostNamed = 12;
    private const string Advice = "Agree on a later date, or choose an objective that allows tardiness.";

    /// <summary>Gives the search its first schedule.</summary>
    /// <exception cref="DueDateException">There is none, or none was found.</exception>
    public static void Meet<T>(BestSchedule<T> best, SpecialSolvers<T> specials)
        where T : struct, INumber<T>
    {
        GeneralProblem<T> problem = best.Problem;
        OverloadFinder<T> finder = new(problem.Durations, problem.Releases, problem.Graph);
        T[] deadlines = finder.Deadlines;
        for (int job = 0; job < deadlines.Length; job++)
        {
            deadlines[job] = problem.Dues[job].IsLevel ? T.Min(problem.Dues[job].Constant, problem.Horizon) : problem.Horizon;
        }

        T error = problem.TimeError(problem.Horizon);
        if (finder.Find() is var shortfall && shortfall > error)
        {
            throw Infeasible(
                [.. finder.Culprits.ToArray().Distinct()],
                    FormattableString.Invariant($": time is short by at least {shortfall}"));
        }

        T lateness = specials.MinimiseLateness(deadlines, usesAllEffort: true);
        if (best.Exists)
        {
            return;
        }

        throw lateness > error
            ? Infeasible(Narrow(problem, deadlines, error, specials), " unless a job is interrupted")
            : new(
                ErrorCode.NoScheduleFound,
                "The search ended with no schedule that has every job on time, and no proof that there is none. "
                + "Give it more effort or time, or choose an objective that allows tardiness.");
    }

    /// <summary>The error for a fixed order that the pricer has just found to miss a deadline.</summary>
    public static DueDateException MissedInOrder<T>(BestSchedule<T> best)
        where T : struct, INumber<T>
    {
        int job = best.Pricer.Timing.FindLate(best.Problem.Range.High);
        T lateness = best.Pricer.Timing.LatenessAt(job).Constant;
        string cause = job > 0 ? " in the order that is to be kept" : "";
        return new(
            ErrorCode.Infeasible,
            "dueDates",
            [job],
            nameOf => FormattableString.Invariant(
                $"Job {nameOf(job)} cannot be on time{cause}: it ends {lateness} too late. {Advice}"));
    }

    // Lifts each deadline in turn, and leaves it lifted if the others still cannot be met.
    private static int[] Narrow<T>(GeneralProblem<T> problem, T[] deadlines, T error, SpecialSolvers<T> specials)
        where T : struct, INumber<T>
    {
        int[] Binding() => [.. Enumerable.Range(0, deadlines.Length).Where(job => deadlines[job] < problem.Horizon)];
        foreach (int job in problem.Count <= 100 ? Binding() : [])
        {
            (T own, deadlines[job]) = (deadlines[job], problem.Horizon);
            deadlines[job] = specials.MinimiseLateness(deadlines, usesAllEffort: false) > error ? problem.Horizon : own;
        }

        return Binding();
    }

    private static DueDateException Infeasible(int[] jobs, string detail) => new(ErrorCode.Infeasible, "dueDates", jobs, nameOf =>
    {
        string names = string.Join(", ", jobs.Take(MostNamed).Select(nameOf));
        string more = jobs.Length > MostNamed ? $" and {jobs.Length - MostNamed} more" : "";
        return $"{(jobs.Length == 1 ? $"Job {names} cannot" : $"Jobs {names}{more} cannot all")} be on time{detail}. {Advice}";
    });
}
