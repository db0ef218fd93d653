using System.Diagnostics;
using Google.OrTools.Sat;

namespace DueDateKernel.Comparisons;

/// <summary>
/// Earliness and tardiness in the usual scheduling model: intervals that do not overlap, the rule's parameters as variables, and
/// an earliness and a tardiness for each job. The reported time includes building the model, but the limit does not.
/// </summary>
internal static class CpSat
{
    // With fewer workers CP-SAT leaves out most of its strategies, and does worse even on two cores.
    private const int Workers = 8;

    // Its variables are whole, so where a rule has a factor, that and all times count in hundredths.
    private const long PartsWithFactor = 100;

    public static Attempt Solve(Problem<long> problem, TimeSpan timeLimit)
    {
        long started = Stopwatch.GetTimestamp();
        IReadOnlyList<Job<long>> jobs = problem.Jobs;
        (bool hasFactor, bool isCommon) = (problem.Rule is Rule.Twk or Rule.Ppw, problem.Rule == Rule.Con);
        bool hasSlack = problem.Rule is Rule.Slk or Rule.Ppw;
        long parts = hasFactor ? PartsWithFactor : 1;
        long longestSetup = problem.Setups?.Max(entry => entry.Duration) ?? 0;
        long work = jobs.Sum(job => job.Duration + longestSetup);
        long horizon = parts * (work + jobs.Max(job => Math.Max(job.Release, job.Due ?? 0)));
        horizon *= hasFactor || hasSlack ? 2 : 1;
        CpModel model = new();
        IntVar d = model.NewIntVar(0, isCommon ? horizon : 0, "d");
        IntVar k = model.NewIntVar(0, hasFactor ? horizon / jobs.Max(job => job.Duration) : 0, "k");
        IntVar q = model.NewIntVar(0, hasSlack ? horizon : 0, "q");
        IntVar[] starts = [.. jobs.Select(job => model.NewIntVar(parts * job.Release, horizon - (parts * job.Duration), ""))];
        CpSatShop shop = new(model, problem, starts, parts);
        LinearExprBuilder cost = LinearExpr.NewBuilder()
            .AddTerm(d, jobs.Count(job => job.Due is null) * problem.DueDateCost)
            .AddTerm(k, problem.KCost)
            .AddTerm(q, problem.QCost);
        foreach ((Job<long> job, IntVar start) in jobs.Zip(starts))
        {
            LinearExpr due = job.Due is { } agreed
                ? LinearExpr.Constant(parts * agreed)
                : d + (k * job.Duration) + q + (problem.Rule == Rule.Slk ? job.Release + job.Duration : 0);
            (IntVar earliness, IntVar tardiness) = (model.NewIntVar(0, horizon, ""), model.NewIntVar(0, horizon, ""));
            model.Add(start + (parts * job.Duration) - due == tardiness - earliness);
            cost.AddTerm(earliness, job.EarlinessCost ?? problem.EarlinessCost);
            cost.AddTerm(tardiness, job.TardinessCost ?? problem.TardinessCost);
            foreach (int before in (job.After ?? []).Select(id => int.Parse(id, null) - 1))
            {
                model.Add(starts[before] + (parts * jobs[before].Duration) <= start);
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
        Rational ValueOf(IntVar variable) => (Rational)solver.Value(variable) / parts;
        Verdict<Rational> verdict = Verifier.Verify(
            problem.ConvertTo<Rational>(),
            new Parameters<Rational> { D = ValueOf(d), K = ValueOf(k), Q = ValueOf(q) },
            starts.Select(ValueOf).Select((start, job) =>
                new ScheduledJob<Rational>($"{job + 1}", start, start + jobs[job].Duration)
                {
                    Machine = shop.MachineOf(job, solver),
                }));
        Attempt.Accept(verdict);
        double bound = solver.BestObjectiveBound / parts;
        return new(double.CreateChecked(verdict.Objective), bound, status == CpSolverStatus.Optimal, seconds);
    }
}
