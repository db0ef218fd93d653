using DueDateKernel.Numerics;

namespace DueDateKernel.Tests.Search;

public abstract class HardSolverTests<T>
    where T : struct, INumber<T>
{
    public static TheoryData<HardClass> Kinds => [.. HardCase<T>.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Proves_the_optimum_of_exhaustive_search(HardClass kind)
    {
        int mostJobs = kind is HardClass.ConRelease or >= HardClass.TwkFactorCost ? 4 : 6;
        for (int seed = 0; seed < 70; seed++)
        {
            HardCase<T> c = new(kind, seed % 25 == 24 ? mostJobs + 1 : seed % (mostJobs + 1), seed);
            c.ExpectOptimal(new Exhaustive<T>(c).Optimum, c.Solve());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_search_cut_short_brackets_the_optimum(HardClass kind)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            HardCase<T> c = new(kind, 9 + (seed % 2), seed);
            Solution<T> full = c.Solve();
            Assert.True(full.Status == SolveStatus.Optimal, $"Not proved. {c}");
            c.ExpectValid(full);
            T slack = NumberType<T>.IsExact ? T.Zero : T.CreateChecked(1e-9) * (full.Objective + T.One);
            foreach (double effort in new[] { 0, 1e-8, 1e-7, 1e-6, 1e-5 })
            {
                Solution<T> partial = c.Solve(new() { Effort = effort });
                c.ExpectValid(partial);
                Assert.True(partial.LowerBound <= full.Objective + slack && full.Objective <= partial.Objective + slack,
                    $"{partial} {full} {c}");
                Assert.Equal(partial.LowerBound == partial.Objective, partial.Status == SolveStatus.Optimal);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_large_instance_gets_a_valid_answer_that_repeats(HardClass kind)
    {
        for (int seed = 0; seed < 2; seed++)
        {
            HardCase<T> c = new(kind, seed % 2 == 0 ? 300 : 45, seed);
            SearchOptions<T> options = new() { Effort = kind >= HardClass.TwkFromRelease ? 0.001 : 0.01 };
            Solution<T> first = c.Solve(options);
            c.ExpectValid(first);
            int[] order = c.Data.Schedule.Order.ToArray();
            Assert.Equal(first, c.Solve(options));
            Assert.Equal(order, c.Data.Schedule.Order.ToArray());
        }
    }
}

public sealed class HardSolverDoubleTests : HardSolverTests<double>;

public sealed class HardSolverRationalTests : HardSolverTests<Rational>;

public sealed class HardSolverLongTests : HardSolverTests<long>;

public sealed class HardSolverDecimalTests : HardSolverTests<decimal>;
