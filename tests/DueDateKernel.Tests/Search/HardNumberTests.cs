using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Search;

/// <summary>Numbers that doubles cannot follow, and input that is wrong.</summary>
public sealed class HardNumberTests
{
    public static TheoryData<HardClass> Kinds => [.. Enum.GetValues<HardClass>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Rational_proofs_see_differences_that_doubles_lose(HardClass kind)
    {
        Rational speck = new(BigInteger.One, BigInteger.Pow(10, 25));
        for (int seed = 0; seed < 8; seed++)
        {
            HardCase<Rational> c = new(kind, 1 + (seed % 4), seed);
            Rational[] NearOne() => [.. c.Data.P.Select(_ => 1 + (speck * c.Data.Random.Next(9)))];
            (c.Data.P, c.Alphas, c.Betas) = (NearOne(), NearOne(), NearOne());
            c.ExpectOptimal(new Exhaustive<Rational>(c).Optimum, c.Solve());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Rationals_beyond_the_range_of_doubles_are_solved(HardClass kind)
    {
        foreach (Rational scale in new Rational[] { BigInteger.Pow(10, 330), new(BigInteger.One, BigInteger.Pow(10, 330)) })
        {
            HardCase<Rational> c = new(kind, 4, seed: 5);
            (c.Alphas[1], c.Betas[2], c.Beta) = (scale, scale, scale);
            c.ExpectOptimal(new Exhaustive<Rational>(c).Optimum, c.Solve());
        }
    }

    [Fact]
    public void Long_proofs_are_exact_above_the_53_bits_of_a_double()
    {
        foreach (HardClass kind in HardCase<long>.Kinds)
        {
            HardCase<long> c = new(kind, 5, seed: 7);
            c.Data.P = [.. c.Data.P.Select(p => (1L << 53) + p)];
            c.ExpectOptimal(new Exhaustive<long>(c).Optimum, c.Solve());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Float_finds_the_optimum_to_its_precision(HardClass kind)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            HardCase<float> c = new(kind, 4, seed);
            Solution<float> solution = c.Solve();
            c.ExpectValid(solution);
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Assert.Equal((double)new Exhaustive<float>(c).Optimum, solution.Objective, 1e-4 * (1 + solution.Objective));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_negative_duration_names_its_job(HardClass kind)
    {
        HardCase<double> c = new(kind, 3, seed: 1);
        c.Data.P[2] = -1;
        Expect.Error(ErrorCode.InvalidValue, "duration of job [2]", () => c.Solve());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_negative_cost_is_named(HardClass kind)
    {
        HardCase<double> c = new(kind, 3, seed: 1) { Beta = -1 };
        (kind == HardClass.SlkEarliness ? c.Alphas : c.Betas)[0] = -1;
        Expect.Error(ErrorCode.InvalidValue, kind == HardClass.SlkEarliness ? "earlinessCost" : "tardinessCost", () => c.Solve());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Times_that_overflow_are_refused(HardClass kind)
    {
        HardCase<double> c = new(kind, 4, seed: 3);
        Array.Fill(c.Data.P, (Rational)1e308);
        Expect.Error(ErrorCode.Overflow, "overflows", () => c.Solve());
    }

    [Fact]
    public void Inputs_that_do_not_fit_each_other_are_refused()
    {
        (double[] p, Schedule<double> schedule, PrecedenceGraph other) = ([1, 2], new(2), new(3, []));
        Expect.Error(ErrorCode.LengthMismatch, "precedence", () => ConPrecedenceSolver.Solve(p, other, 1, 1, 0.0, schedule));
        Expect.Error(ErrorCode.LengthMismatch, "dueDates", () => GivenUninterruptedSolver.Solve(p, [], [1], null, 1.0, schedule));
        Expect.Error(ErrorCode.LengthMismatch, "releases", () => SlkUninterruptedSolver.Solve(p, [1], null, 1.0, 1, schedule));
        Expect.Error(ErrorCode.BufferTooShort, "Pieces", () => TwkFromReleaseSolver.Solve(p, p, null, 1.0, 1, schedule));
        Expect.Error(
            ErrorCode.BufferOverlap, "tardinessCost", () => ConJobCostsSolver.Solve(p, 1, schedule.Starts, 0.0, schedule));
    }

    [Fact]
    public void An_integer_type_is_refused_where_the_answer_divides()
    {
        foreach (HardClass kind in Enum.GetValues<HardClass>().Except(HardCase<long>.Kinds))
        {
            Expect.Error(ErrorCode.UnsupportedNumberType, "the factor k", () => new HardCase<long>(kind, 2, seed: 1).Solve());
        }
    }
}
