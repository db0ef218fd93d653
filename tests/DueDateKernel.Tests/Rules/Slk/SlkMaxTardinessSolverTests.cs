using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Slk;

public abstract class SlkMaxTardinessSolverTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(LatenessMethod.EarliestDueDate)]
    [InlineData(LatenessMethod.BusyBlocks)]
    public void Matches_exhaustive_search(LatenessMethod method)
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(300, mostJobs: 5).Select(c => c.WithReleasesAndArcs()))
        {
            (Rational beta, Rational qCost, Rational squared) =
                (c.Cost(), c.Cost(), typeof(T) == typeof(long) || c.Random.Next(2) == 0 ? 0 : c.Cost(2));
            Solution<T> solution = SlkMaxTardinessSolver.Solve(
                c.Durations, c.Releases, c.Graph, beta.As<T>(), new(qCost.As<T>(), squared.As<T>()), c.Schedule,
                Dirty.Scratch<T>(SlkMaxTardinessSolver.WorkspaceFor(c.Count)), method);

            Rational lateness =
                c.Orders.Min(order => c.FillingGaps(order).Select((end, job) => end - c.R[job] - c.P[job]).Peak());
            Rational[] slacks = [0, lateness, squared > 0 ? Rational.Max(0, (beta - qCost) / (2 * squared)) : 0];
            Problem<T> problem = c.Problem(Rule.Slk, Objective.MaxTardiness) with
            {
                TardinessCost = beta.As<T>(),
                QCost = qCost.As<T>(),
                QSquaredCost = squared.As<T>(),
            };
            c.ExpectOptimal(
                slacks.Min(q => (beta * Rational.Max(0, lateness - q)) + (qCost * q) + (squared * q * q)), problem, solution);
            Assert.InRange(solution.PieceCount, 0, Math.Max(0, 2 * (c.Count - 1)));
        }
    }

    [Theory]
    [InlineData(2, 1, 3, 3)]
    [InlineData(2, 5, 0, 0)]
    [InlineData(2, 2, 0, 3)]
    [InlineData(2, 0, 3, null)]
    [InlineData(0, 0, 0, null)]
    public void Reports_every_optimal_slack(int beta, int qCost, int low, int? high)
    {
        Solution<T> solution = SlkMaxTardinessSolver.Solve(
            new Rational[] { 3, 5 }.As<T>(),
            [],
            null,
            T.CreateChecked(beta),
            T.CreateChecked(qCost),
            new Schedule<T>(2),
            new Workspace<T>());
        Assert.Equal(new Interval<T>(T.CreateChecked(low), high is null ? null : T.CreateChecked(high.Value)), solution.OptimalQ);
    }

    [Theory]
    [InlineData(70)]
    [InlineData(600)]
    [InlineData(4200)]
    public void The_two_methods_agree_on_large_instances(int count)
    {
        Random random = new(count);
        (T[] p, T[] r) = (random.Draw<T>(20, count).As<T>(), random.Draw<T>(9 * count, count).As<T>());
        Arc[] arcs = [.. Enumerable.Range(1, count - 1).Where(job => job % 3 == 0).Select(job => new Arc(job, random.Next(job)))];
        Problem<T> problem = new()
        {
            Rule = Rule.Slk,
            Objective = Objective.MaxTardiness,
            Preemption = true,
            QCost = T.One,
            Jobs = [.. p.Select(
                (duration, job) => new Job<T>(duration) { Release = r[job], After = [.. arcs.Where(
                    arc => arc.After == job).Select(arc => $"{arc.Before + 1}")] })],
        };
        T Solve(LatenessMethod method)
        {
            Schedule<T> schedule = new(count, preemptive: true);
            Solution<T> solution = SlkMaxTardinessSolver.Solve(
                p,
                r,
                new(count, arcs),
                T.One,
                T.One,
                schedule,
                Dirty.Scratch<T>(SlkMaxTardinessSolver.WorkspaceFor(count)),
                method);
            Expect.Valid(problem, solution, schedule);
            return solution.Objective;
        }

        Expect.Value(Rational.CreateChecked(Solve(LatenessMethod.BusyBlocks)), Solve(LatenessMethod.EarliestDueDate));
    }
}

public sealed class SlkMaxTardinessSolverDoubleTests : SlkMaxTardinessSolverTests<double>;

public sealed class SlkMaxTardinessSolverRationalTests : SlkMaxTardinessSolverTests<Rational>;

public sealed class SlkMaxTardinessSolverLongTests : SlkMaxTardinessSolverTests<long>;

public sealed class SlkMaxTardinessSolverDecimalTests : SlkMaxTardinessSolverTests<decimal>;
