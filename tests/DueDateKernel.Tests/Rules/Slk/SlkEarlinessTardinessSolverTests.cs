using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Slk;

public abstract class SlkEarlinessTardinessSolverTests<T>
    where T : struct, INumber<T>
{
    [Fact]
    public void Matches_exhaustive_search()
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(280, mostJobs: 6))
        {
            (Rational alpha, Rational beta, Rational qCost) = (c.Cost(), c.Cost(), c.Cost(15));
            Solution<T> solution = SlkEarlinessTardinessSolver.Solve(
                c.Durations,
                alpha.As<T>(),
                beta.As<T>(),
                qCost.As<T>(),
                c.Schedule,
                Dirty.Scratch<T>(SlkEarlinessTardinessSolver.WorkspaceFor(c.Count)));

            Rational optimum = CommonDateSearch.Best(Rule.Slk, c.P, alpha, beta, qCost).Cost;
            Problem<T> problem = c.Problem(Rule.Slk, Objective.EarlinessTardiness);
            c.ExpectOptimal(
                optimum,
                problem with { EarlinessCost = alpha.As<T>(), TardinessCost = beta.As<T>(), QCost = qCost.As<T>() },
                solution);
        }
    }
}

public sealed class SlkEarlinessTardinessSolverDoubleTests : SlkEarlinessTardinessSolverTests<double>;

public sealed class SlkEarlinessTardinessSolverRationalTests : SlkEarlinessTardinessSolverTests<Rational>;

public sealed class SlkEarlinessTardinessSolverLongTests : SlkEarlinessTardinessSolverTests<long>;

public sealed class SlkEarlinessTardinessSolverDecimalTests : SlkEarlinessTardinessSolverTests<decimal>;
