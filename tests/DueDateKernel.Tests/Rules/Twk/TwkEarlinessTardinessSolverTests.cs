using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Twk;

public abstract class TwkEarlinessTardinessSolverTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Matches_exhaustive_search(bool proportional)
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(280, mostJobs: 6))
        {
            Rational[] lengths = c.Random.Draw<T>(6, c.Random.Next(1, 4));
            c.P = c.Random.GetItems(lengths, c.Count);
            (Rational[] sizes, Rational alpha, Rational beta) = (c.Costs(), c.Cost(), c.Cost());
            Rational[] alphas = proportional ? [.. sizes.Select(size => size * alpha)] : c.Costs();
            Rational[] betas = proportional ? [.. sizes.Select(size => size * beta)] : c.Costs();
            Solution<T> solution = TwkEarlinessTardinessSolver.Solve(
                c.Durations,
                alphas.As<T>(),
                betas.As<T>(),
                c.Schedule,
                Dirty.Scratch<T>(TwkEarlinessTardinessSolver.WorkspaceFor(c.Count)));

            // No schedule beats every group having the machine to itself.
            Rational optimum =
                Enumerable.Range(0, c.Count).GroupBy(job => c.P[job]).Total(group => Permutations.Of(group.Count()).Min(
                places => places.Min(onTime => group.Zip(places).Total(
                    pair => Exact.EarlyOrTardy((pair.Second - onTime) * group.Key, alphas[pair.First], betas[pair.First])))));
            c.ExpectOptimal(optimum, c.Problem(Rule.Twk, Objective.EarlinessTardiness, alphas, betas), solution);
        }
    }

    [Fact]
    public void A_group_of_fourteen_matches_the_best_split()
    {
        const int Count = 14;
        for (int seed = 0; seed < 10; seed++)
        {
            Random random = new(seed);
            int[] alphas = [.. Enumerable.Range(0, Count).Select(_ => random.Next(50))];
            int[] betas = [.. Enumerable.Range(0, Count).Select(_ => random.Next(50))];
            (int[] byAlpha, int[] byBeta) = (DearestFirst(alphas), DearestFirst(betas));
            Solution<T> solution = TwkEarlinessTardinessSolver.Solve<T>(
                Enumerable.Repeat(T.One, Count).ToArray(),
                alphas.Select(T.CreateChecked).ToArray(),
                betas.Select(T.CreateChecked).ToArray(),
                new Schedule<T>(Count),
                new Workspace<T>());
            int optimum = Enumerable.Range(0, 1 << Count)
                .Min(early => Side(alphas, byAlpha, early, place: 0) + Side(betas, byBeta, ~early, place: 1));
            Expect.Value(optimum, solution.Objective);
        }

        static int[] DearestFirst(int[] costs) => [.. Enumerable.Range(0, Count).OrderByDescending(job => costs[job])];
        static int Side(int[] costs, int[] order, int members, int place)
        {
            int total = 0;
            foreach (int job in order)
            {
                total += ((members >> job) & 1) == 1 ? costs[job] * place++ : 0;
            }

            return total;
        }
    }

    [Fact]
    public void The_factor_is_the_least_that_keeps_the_groups_apart()
    {
        // The group of 2s has one tardy job, which ends at 2k + 2; the job of 3 starts at 3k − 3.
        Solution<T> solution = TwkEarlinessTardinessSolver.Solve(
            new Rational[] { 2, 2, 3 }.As<T>(), T.CreateChecked(5), T.One, new Schedule<T>(3), new Workspace<T>());
        Expect.Value(5, solution.Parameters.K);
    }
}

public sealed class TwkEarlinessTardinessSolverDoubleTests : TwkEarlinessTardinessSolverTests<double>;

public sealed class TwkEarlinessTardinessSolverRationalTests : TwkEarlinessTardinessSolverTests<Rational>;

public sealed class TwkEarlinessTardinessSolverDecimalTests : TwkEarlinessTardinessSolverTests<decimal>;
