using DueDateKernel.Rules;
using static DueDateKernel.Tests.Support.HardClass;

namespace DueDateKernel.Tests.Rules;

/// <summary>
/// Of equal answers the earliest promise wins. The oracle is exhaustive search with a speck of cost on the due dates: the
/// optimum then rises by that speck times their least sum.
/// </summary>
public abstract class TieTests<T>
    where T : struct, INumber<T>
{
    private static readonly Rational Speck = new(1, 1_000_000);

    [Theory]
    [InlineData(ConRelease)]
    [InlineData(ConJobCosts)]
    [InlineData(ConPrecedence)]
    [InlineData(SlkEarliness)]
    [InlineData(TwkFactorCost)]
    [InlineData(TwkFromRelease)]
    [InlineData(PpwFromRelease)]
    public void A_search_gives_the_least_sum_of_due_dates(HardClass kind)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            HardCase<T> c = Tied(kind, kind is ConRelease or >= TwkFactorCost ? 3 + (seed % 2) : 3 + (seed % 3), seed);
            ExpectEarliest(c, c.Solve());
        }
    }

    [Fact]
    public void The_direct_methods_give_it_too()
    {
        Workspace<T> workspace = new();
        for (int seed = 0; seed < 40; seed++)
        {
            HardCase<T> c = Tied(ConJobCosts, 2 + (seed % 4), seed);
            (c.Alphas, c.Betas) = ([.. c.Alphas.Select(_ => c.Alpha)], [.. c.Betas.Select(_ => c.Beta)]);
            ExpectEarliest(c, ConSolver.Solve(
                c.Data.Durations, c.Alpha.As<T>(), c.Beta.As<T>(), c.Gamma.As<T>(), c.Data.Schedule, workspace));

            c = Tied(ConJobCosts, 2 + (seed % 4), seed);
            Array.Fill(c.Data.P, 2);
            ExpectEarliest(c, c.Solve());

            c = Tied(SlkEarliness, 2 + (seed % 4), seed);
            c.Data.Arcs = RandomOrders.SeriesParallel(c.Data.Random, c.Data.Count);
            ExpectEarliest(c, SlkEarlinessSolver.Solve(
                c.Data.Durations, c.Data.Graph, c.Alphas.As<T>(), c.QCost.Linear.As<T>(), c.Data.Schedule, workspace));
        }
    }

    // Each group's best places come from trying every order at every whole and half place, and k from every chain of them.
    [Fact]
    public void Groups_of_one_duration_get_the_least_factor()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            Random random = new(seed);
            int[] lengths = [.. Enumerable.Range(1, 7).OrderBy(_ => random.Next()).Take(random.Next(1, 5)).Order()];
            Job<Rational>[] jobs =
                [.. lengths.SelectMany(length => Enumerable.Range(0, random.Next(1, 5)).Select(_ => Draw(length)))];
            Job<Rational> Draw(int length)
            {
                int alpha = seed % 3 == 0 ? 1 : random.Next(1, 3);
                return new(length) { EarlinessCost = alpha, TardinessCost = seed % 3 == 2 ? random.Next(1, 3) : alpha };
            }

            Problem<T> problem = new Problem<Rational> { Rule = Rule.Twk, Jobs = jobs }.ConvertTo<T>();
            Plan<T> plan = DueDates.Solve(problem);
            Assert.True(Verifier.Verify(problem, plan).IsValid, $"Seed {seed}");
            Expect.Value(LeastFactor([.. jobs.GroupBy(job => job.Duration).Select(group => group.ToArray())]),
                plan.Parameters.K, $"Seed {seed}");
        }
    }

    [Fact]
    public void Worked_examples_get_their_earliest_parameters()
    {
        static Parameters<T> Solve(Problem<Rational> problem) => DueDates.Solve(problem.ConvertTo<T>()).Parameters;
        Problem<Rational> tardiness = new() { Rule = Rule.Twk, Objective = Objective.MaxTardiness, Jobs = [] };
        Job<Rational>[] released = [new(19) { Release = 10 }, new(1) { Release = 16 }];
        Expect.Value(new(20, 19), Solve(tardiness with { Preemption = true, FromRelease = true, Jobs = released }).K);
        Expect.Value(8, Solve(new() { Rule = Rule.Twk, Jobs = [new(7), new(8), new(7)] }).K);
        Expect.Value(new(13, 8), Solve(tardiness with { Jobs = [new(5), new(8), new(0) { After = ["1", "2"] }] }).K);
        Expect.Value(new(13, 8), Solve(tardiness with { Jobs = [new(8), new(5), new(0) { After = ["1", "2"] }] }).K);
        Expect.Value(13, Solve(new() { TardinessCost = 3, Jobs = [new(2), new(8), new(3), new(13) { TardinessCost = 1 }] }).D);
        (int P, int R)[] jobs = [(6, 48), (16, 72), (6, 4), (17, 25), (8, 16), (4, 35), (18, 1), (1, 47)];
        Expect.Value(57, Solve(new() { Jobs = [.. jobs.Select(job => new Job<Rational>(job.P) { Release = job.R })] }).D);

        // The line through (3, 6) and (8, 14) promises 27.2 in all, and the best with q = 0 promises 28.
        Parameters<T> line = Solve(tardiness with { Rule = Rule.Ppw, Jobs = [new(1), new(2), new(3), new(8)] });
        Expect.Value(new(8, 5), line.K);
        Expect.Value(new(6, 5), line.Q);
    }

    // Few different values, all positive but for the costs of the parameters.
    private static HardCase<T> Tied(HardClass kind, int count, int seed)
    {
        HardCase<T> c = new(kind, count, seed);
        Random random = c.Data.Random;
        Rational[] Few(int most) => [.. Enumerable.Range(0, count).Select(_ => (Rational)random.Next(1, most + 1))];
        (c.Data.P, c.Alphas, c.Betas, c.Data.R) =
            (Few(4), Few(2), Few(2), [.. c.Data.R.Select(release => Rational.Floor(release))]);
        (c.Alpha, c.Beta, c.Gamma) = (random.Next(1, 3), random.Next(1, 3), seed % 3 == 0 ? 1 : 0);
        (c.KCost, c.QCost) =
            (new(kind == TwkFactorCost ? random.Next(8) : 0, 0), new(kind == SlkEarliness ? random.Next(3) : 0, 0));
        return c;
    }

    private static void ExpectEarliest(HardCase<T> c, Solution<T> solution)
    {
        Rational optimum = new Exhaustive<T>(c).Optimum;
        c.ExpectOptimal(optimum, solution);
        (int count, Rational work) = (c.Data.Count, c.Data.P.Total(p => p));
        c.Gamma += Speck;
        (c.KCost, c.QCost) = (c.KCost.Linear + (Speck * work), c.QCost.Linear + (Speck * count));
        Parameters<T> chosen = solution.Parameters;
        T promised = (chosen.K * work.As<T>()) + ((chosen.D + chosen.Q) * T.CreateChecked(count));
        Expect.Value((new Exhaustive<T>(c).Optimum - optimum) / Speck, promised, c.ToString());
    }

    private static Rational LeastFactor(Job<Rational>[][] groups)
    {
        (Rational Low, Rational High)[][] places = [.. groups.Select(BestPlaces)];
        IEnumerable<(Rational Low, Rational High)[]> choices = places.Aggregate(
            (IEnumerable<(Rational, Rational)[]>)[[]],
            (some, next) => some.SelectMany(chosen => next.Select(place => ((Rational, Rational)[])[.. chosen, place])));
        Rational Work(int group) => groups[group].Total(job => job.Duration);
        Rational Length(int group) => group < 0 ? 0 : groups[group][0].Duration;
        return choices.Min(chosen => (
            from last in Enumerable.Range(0, groups.Length)
            from first in Enumerable.Range(-1, last + 1)
            let after = first < 0 ? 0 : Work(first) - (chosen[first].High * Length(first))
            let between = Enumerable.Range(first + 1, last - first - 1).Total(Work)
            select (after + between + (chosen[last].Low * Length(last))) / (Length(last) - Length(first))).Max());
    }

    // The ranges, in durations from the group's start, in which its due date can lie at the least cost.
    private static (Rational, Rational)[] BestPlaces(Job<Rational>[] group)
    {
        Rational Cost(Rational place) => Permutations.Of(group.Length).Min(order => group.Zip(order).Total(
            pair => Exact.EarlyOrTardy(
                pair.Second + 1 - place, pair.First.EarlinessCost!.Value, pair.First.TardinessCost!.Value)));
        Rational[] costs = [.. Enumerable.Range(0, (2 * group.Length) + 1).Select(half => Cost(new(half, 2)))];
        return [.. Enumerable.Range(0, costs.Length).Where(half => costs[half] == costs.Min())
            .Select(half => ((Rational)(half / 2), (Rational)((half + 1) / 2)))];
    }
}

public sealed class TieDoubleTests : TieTests<double>
{
    [Fact]
    public void A_free_exponent_gives_the_least_sum_of_due_dates()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            Random random = new(seed);
            double[] p = [.. Enumerable.Range(0, 6).Select(_ => random.Next(1, 40) / 4.0).Order()];
            Plan<double> plan = DueDates.Solve(new Problem<double>
            {
                Rule = Rule.TwkPower,
                Objective = Objective.MaxTardiness,
                Jobs = [.. p.Select(x => new Job<double>(x))],
            });
            double least = Enumerable.Range(1000, 3001).Select(c => c / 1000.0).Min(
                c => p.Select((x, job) => p[..(job + 1)].Sum() / Math.Pow(x, c)).Max() * p.Sum(x => Math.Pow(x, c)));
            Assert.Equal(0, plan.Objective);
            Assert.InRange(plan.Jobs.Sum(job => job.Due!.Value), 0.999 * least, least * (1 + 1e-9));
        }
    }
}

public sealed class TieRationalTests : TieTests<Rational>;
