namespace DueDateKernel.Tests.Rules;

/// <summary>
/// In every class, at any offset and in any unit of time, the answer in doubles verifies and agrees with the exact one.
/// </summary>
public sealed class ShiftAndScaleTests
{
    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void The_double_answer_verifies_and_agrees_with_the_exact_one(string name)
    {
        (double Offset, double Unit)[] frames = [(0, 1e-9), (0, 1e9), (1.8e12, 1), (1.8e12, 1000), (1.8e12, 0.37), (1.7e9, 1e-3)];
        for (int seed = 0; seed < 2 * frames.Length; seed++)
        {
            (double offset, double unit) = frames[seed % frames.Length];
            Problem<double> problem = Moved(Samples.Of<double>(Samples.Class(name), count: 5), new(seed), offset, unit);
            Plan<double> plan = DueDates.Solve(problem);
            Verdict<double> verdict = Verifier.Verify(problem, plan);
            Assert.True(verdict.IsValid && plan.Status == SolveStatus.Optimal, $"Seed {seed}: {verdict}, {plan.Status}");
            if (!problem.NeedsFloatingPoint)
            {
                // Only the rounding of the times themselves may part the two, at rates that add up to less than 100.
                double exact = (double)DueDates.Solve(problem.ConvertTo<Rational>()).Objective;
                double horizon = plan.Jobs.Max(job => Math.Max(job.Completion, Math.Abs(job.Due!.Value)));
                bool isWhole = unit >= 1 && problem is { Rule: Rule.Given }
                    or { Rule: Rule.Con or Rule.Slk, Objective: Objective.EarlinessTardiness or Objective.Earliness };
                double allowed = isWhole ? 0 : (100 * Math.ScaleB(horizon, -52)) + (1e-14 * exact);
                Assert.True(Math.Abs(plan.Objective - exact) <= allowed, $"Seed {seed}: {plan.Objective} for {exact}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void Float_agrees_with_double_to_four_digits(string name)
    {
        for (int seed = 0; seed < 2; seed++)
        {
            Problem<double> sample = Samples.Of<double>(Samples.Class(name), count: 5);
            Problem<float> problem = Moved(sample, new(seed), 100, seed % 2 == 0 ? 0.37 : 1000).ConvertTo<float>();
            Plan<float> plan = DueDates.Solve(problem);
            Verdict<float> verdict = Verifier.Verify(problem, plan);
            Assert.True(verdict.IsValid, $"Seed {seed}: {verdict}");
            double finer = DueDates.Solve(problem.ConvertTo<double>()).Objective;
            Assert.Equal(finer, plan.Objective, 1e-4 * (finer + plan.Jobs[^1].Completion));
        }
    }

    [Fact]
    public void Releases_in_Unix_milliseconds_get_the_true_optimum()
    {
        (double P, double R)[] jobs = [(3305, 1800000001699), (2234, 1800000004358), (2393, 1800000002427)];
        Plan<double> plan = DueDates.Solve(new Problem<double>
        {
            EarlinessCost = 3,
            TardinessCost = 2,
            DueDateCost = 1,
            Jobs = [.. jobs.Select(job => new Job<double>(job.P) { Release = job.R })],
        });
        Assert.Equal((SolveStatus.Optimal, 5400000028734, 5400000028734), (plan.Status, plan.Objective, plan.LowerBound));
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void Unsigned_types_and_Half_are_refused(string name)
    {
        ProblemClass found = Samples.Class(name);
        Assert.Equal(ErrorCode.UnsupportedNumberType, Refusal<uint>(found).Code);
        Assert.Equal(ErrorCode.UnsupportedNumberType, Refusal<ulong>(found).Code);
        Assert.Contains("double", Refusal<Half>(found).Message, StringComparison.Ordinal);
    }

    private static DueDateException Refusal<T>(ProblemClass found)
        where T : struct, INumber<T> => Assert.Throws<DueDateException>(() => DueDates.Solve(Samples.Of<T>(found)));

    // Equal durations stay equal. Only a class with releases can be shifted, and its given due dates move along or stay behind.
    private static Problem<double> Moved(Problem<double> problem, Random random, double offset, double unit)
    {
        int[] lengths = [.. Enumerable.Range(0, 20).Select(_ => random.Next(1, 30))];
        bool isReleased = problem.Jobs.Any(job => job.Release > 0);
        double dueOffset = isReleased && (problem.Objective == Objective.Earliness || random.Next(2) == 0) ? offset : 0;
        return (problem with { Eta = problem.Eta / unit / 16 }).WithJobs(job => job with
        {
            Duration = lengths[(int)job.Duration] * unit,
            Release = isReleased ? offset + (random.Next(1, 40) * unit) : 0,
            Due = job.Due is null ? null :
                dueOffset + (random.Next(problem.Objective == Objective.Earliness ? 200 : 1, 220) * unit),
        });
    }
}
