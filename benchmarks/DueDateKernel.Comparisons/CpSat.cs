using System.Diagnostics;
using Google.OrTools.Sat;

namespace DueDateKernel.Comparisons;

/// <summary>
/// The common due date in the usual scheduling model: intervals that do not overlap, a free d, and
/// an earliness and a tardiness for each job. The horizon is the tightest that is safe. The time includes building the model.
/// </summary>
internal static class CpSat
{
    // With fewer workers CP-SAT leaves out most of its strategies, and does worse even on two cores.
    private const int Workers = 8;

    public static Outcome Solve(Problem<long> problem, TimeSpan timeLimit)
    {
        long started = Stopwatch.GetTimestamp();
        IReadOnlyList<Job<long>> jobs = problem.Jobs;
        long horizon = jobs.Sum(job => job.Duration) + jobs.Max(job => job.Release);
        CpModel model = new();
        IntVar dueDate = model.NewIntVar(0, horizon, "d");
        IntVar[] starts = [.. jobs.Select(job => model.NewIntVar(job.Release, horizon - job.Duration, ""))];
        model.AddNoOverlap(jobs.Select((job, index) => model.NewFixedSizeIntervalVar(starts[index], job.Duration, "")));
        LinearExprBuilder cost = LinearExpr.NewBuilder().AddTerm(dueDate, jobs.Count * problem.DueDateCost);
        foreach ((Job<long> job, IntVar start) in jobs.Zip(starts))
        {
            (IntVar earliness, IntVar tardiness) = (model.NewIntVar(0, horizon, ""), model.NewIntVar(0, horizon, ""));
            model.Add(start + job.Duration - dueDate == tardiness - earliness);
            cost.AddTerm(earliness, job.EarlinessCost ?? problem.EarlinessCost);
            cost.AddTerm(tardiness, job.TardinessCost ?? problem.TardinessCost);
            foreach (int before in (job.After ?? []).Select(id => int.Parse(id, null) - 1))
            {
                model.Add(starts[before] + jobs[before].Duration <= start);
            }
        }

        model.Minimize(cost);
        using CpSolver solver =
            new() { StringParameters = $"max_time_in_seconds:{timeLimit.TotalSeconds} num_workers:{Workers}" };
        CpSolverStatus status = solver.Solve(model);
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return new(double.PositiveInfinity, 0, false, seconds);
        }

        // The verifier's cost, since the model's may count a job as both early and tardy.
        Verdict<long> verdict = Verifier.Verify(
            problem,
            new Parameters<long> { D = solver.Value(dueDate) },
            starts.Select(start => solver.Value(start))
                .Select((start, job) => new ScheduledJob<long>($"{job + 1}", start, start + jobs[job].Duration)));
        Outcome.Accept(verdict);
        return new(verdict.Objective, solver.BestObjectiveBound, status == CpSolverStatus.Optimal, seconds);
    }
}
