using System.ComponentModel;
using System.Globalization;

namespace DueDateKernel.CompilerServices;

/// <summary>
/// For the generated <c>Verify</c> of a class with a cost type. The verifier checks the schedule against a problem that leaves
/// that cost out, and the caller's function then gives the objective.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OwnCosts
{
    /// <summary>Verifies under the largest of the jobs' own costs. Each job is due as the schedule says.</summary>
    public static Verdict<T> VerifyJobCost<T, TCost>(
        Problem<T> problem, Solution<T> solution, ScheduleSpans<T> schedule, T? tolerance, TCost cost)
        where T : struct, INumber<T>
        where TCost : struct, IJobCost<T>, allows ref struct
    {
        ArgumentNullException.ThrowIfNull(problem);
        Job<T>[] jobs = [.. problem.Jobs.Select(job => job with { Due = T.Zero })];
        T? most = null;
        int room = Math.Min(schedule.Order.Length, Math.Min(schedule.Completions.Length, schedule.DueDates.Length));
        for (int position = 0; position < Math.Min(jobs.Length, room); position++)
        {
            if (schedule.Order[position] is int job and >= 0 && job < jobs.Length)
            {
                jobs[job] = jobs[job] with { Due = schedule.DueDates[position] };
                T own = cost.At(job, schedule.Completions[position]);
                most = T.Max(most ?? own, own);
            }
        }

        Verdict<T> verdict = Verifier.Verify(problem with { Jobs = jobs }, solution, schedule, tolerance);
        return Reprice(problem, verdict, most ?? T.Zero, solution, tolerance);
    }

    /// <summary>Verifies under a trade-off between the earliness cost and the slack.</summary>
    public static Verdict<T> VerifyTradeOff<T, TCost>(
        Problem<T> problem, Solution<T> solution, ScheduleSpans<T> schedule, T? tolerance, TCost cost)
        where T : struct, INumber<T>
        where TCost : struct, ITradeOff<T>
    {
        Verdict<T> verdict = Verifier.Verify(problem, solution, schedule, tolerance);
        return Reprice(problem, verdict, cost.At(verdict.Objective, solution.Parameters.Q), solution, tolerance);
    }

    /// <summary>Verifies under a cost of the rule's parameters.</summary>
    public static Verdict<T> VerifyConvexCost<T, TCost>(
        Problem<T> problem, Solution<T> solution, ScheduleSpans<T> schedule, T? tolerance, TCost cost)
        where T : struct, INumber<T>
        where TCost : struct, IConvexCost<T>
    {
        Verdict<T> verdict = Verifier.Verify(problem, solution, schedule, tolerance);
        return Reprice(problem, verdict, verdict.Objective + cost.At(solution.Parameters), solution, tolerance);
    }

    private static Verdict<T> Reprice<T>(Problem<T> problem, Verdict<T> verdict, T objective, Solution<T> stated, T? tolerance)
        where T : struct, INumber<T>
    {
        T relative = tolerance ?? Verifier.DefaultTolerance<T>();
        T margin = verdict.CostTolerance + (relative * T.Abs(objective));
        List<Violation> violations = [.. verdict.Violations.Where(violation => violation.Kind != ViolationKind.Cost)];
        void Report(string what, T value) => violations.Add(new(ViolationKind.Cost, null, string.Create(
            CultureInfo.InvariantCulture, $"The stated {what} is {value}, but the schedule costs {objective}.")));

        // Written so that NaN fails.
        if (!(T.Abs(stated.Objective - objective) <= margin))
        {
            Report("objective", stated.Objective);
        }

        if (!(stated.LowerBound <= objective + margin))
        {
            Report("lower bound", stated.LowerBound);
        }

        return new(violations, new(objective, margin, T.Zero), new(problem, relative));
    }
}
