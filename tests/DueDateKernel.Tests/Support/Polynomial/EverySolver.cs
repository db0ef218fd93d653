using DueDateKernel.Numerics;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Support;

/// <summary>One call of each polynomial solver, on inputs that a test can spoil.</summary>
internal sealed class EverySolver<T>(int count)
    where T : struct, INumber<T>
{
    private static readonly T Two = T.CreateChecked(2);

    public T[] P { get; set; } = Each(count, job => 1 + (job * 7 % 5));

    public T[] Same { get; set; } = Each(count, _ => 3);

    public T[] R { get; set; } = Each(count, job => job * 11 % (2 * count));

    public T[] W { get; set; } = Each(count, job => 1 + (job % 4));

    public T Cost { get; set; } = Two;

    public PrecedenceGraph Pairs { get; set; } =
        new(count, [.. Enumerable.Range(0, count / 2).Select(pair => new Arc((2 * pair) + 1, 2 * pair))]);

    public Shop<T> Machines { get; } = new(Machine<T>.Identical(2));

    public Schedule<T> Schedule { get; set; } = new(count, preemptive: true);

    public Workspace<T> Workspace { get; } = new();

    /// <summary>Each call, with the names of the properties that it reads.</summary>
    public IEnumerable<(string Reads, Action Solve)> Calls
    {
        get
        {
            yield return ("P Cost", () => ConSolver.Solve(P, Cost, Two, T.One, Schedule, Workspace));
            yield return ("P", () => ConSolver.SolveMad(P, Schedule, Workspace));
            yield return ("P Cost", () => ConSolver.SolveShortestFirst(P, Cost, Schedule, Workspace));
            yield return ("P R Cost", () => ConFixedOrderSolver.Solve(P, R, T.One, Cost, T.One, Schedule, Workspace));
            yield return ("R Cost", () => ConEqualDurationsSolver.Solve(Same, R, T.One, Two, Cost, Schedule, Workspace));
            yield return ("P R Cost", () => ConReleaseHeuristic.Solve(P, R, Cost, Two, T.One, Schedule, Workspace));
            yield return ("P Cost", () => SlkEarlinessTardinessSolver.Solve(P, T.One, Two, Cost, Schedule, Workspace));
            yield return ("P W Cost", () => SlkEarlinessSolver.Solve(P, null, W, Cost, Schedule, Workspace));
            yield return ("P W Pairs", () => SlkEarlinessSolver.Solve(P, Pairs, W, Two, Schedule, Workspace));
            yield return ("P R Pairs Cost", () => SlkMaxTardinessSolver.Solve(P, R, Pairs, Two, Cost, Schedule, Workspace));
            yield return ("P R Cost", () =>
                SlkMaxTardinessSolver.Solve(P, R, null, Cost, T.One, Schedule, Workspace, LatenessMethod.BusyBlocks));
            yield return ("P R W Pairs", () => GivenMaxCostSolver.Solve(P, R, Same, Pairs, W, Schedule, Workspace));
            yield return ("P Cost", () => ConMachinesSolver.Solve(P, Machines, Two + Two, Cost * Two, Schedule, Workspace));
            yield return ("P Cost", () => ConWindowSolver.Solve(P, T.One, Two, T.Zero, Cost, Schedule, Workspace));
            yield return ("P Cost", () => SlkWindowSolver.Solve(P, T.One, Two, Cost, T.One, Schedule, Workspace));
            yield return ("P Cost", () => DifSolver.Solve(P, Two, Cost, Two, Schedule, Workspace));
            yield return ("P Cost", () => DifEarlinessSolver.Solve(P, Cost, Two, Schedule, Workspace));
            yield return ("P W Cost", () => ConTardyJobsSolver.Solve(P, W, Cost, Schedule, Workspace));
            yield return ("P W Cost", () => SlkTardyJobsSolver.Solve(P, W, Cost, Schedule, Workspace));
            yield return ("P Cost", () => GivenTardyJobsSolver.Solve(P, Same, Cost, Schedule, Workspace));
            yield return ("P W", () => GivenTardyCostsSolver.Solve<T>(P, Same, W, Schedule));
            if (!NumberType<T>.IsInteger)
            {
                yield return ("P W Cost", () => TwkEarlinessTardinessSolver.Solve(P, W, Cost, Schedule, Workspace));
                yield return ("P W", () => TwkEarlinessTardinessSolver.Solve(P, W, W, Schedule, Workspace));
                yield return ("P R Pairs Cost", () =>
                    TwkMaxTardinessSolver.Solve(P, R, Pairs, Two, new(T.One, Cost), Schedule, Workspace));
                yield return ("P R Pairs Cost", () =>
                    PpwMaxTardinessSolver.Solve(P, R, Pairs, Two, new(T.One, Two), Cost, Schedule, Workspace));
                yield return ("P", () => PpwDeviationSolver.Solve(P, true, Schedule, Workspace));
            }

            if (this is EverySolver<double> d)
            {
                yield return ("P W Pairs Cost", () =>
                    SlkExponentialEarlinessSolver.Solve(d.P, d.Pairs, d.W, d.Cost, 1e-3, d.Schedule, d.Workspace));
                yield return ("P R Pairs Cost", () =>
                    TwkPowerMaxTardinessSolver.Solve(d.P, d.R, d.Pairs, 2.0, 3.0, d.Cost, 4.0, d.Schedule, d.Workspace));
                yield return ("P R Pairs Cost", () =>
                    PpwMaxTardinessSolver.Solve(d.P, d.R, d.Pairs, d.Cost, default(Square), d.Schedule, d.Workspace));
            }
        }
    }

    public Action[] Reading(string property)
    {
        Action[] calls = [.. Calls.Where(call => call.Reads.Split(' ').Contains(property)).Select(call => call.Solve)];
        Assert.NotEmpty(calls);
        return calls;
    }

    private static T[] Each(int count, Func<int, int> value) =>
        [.. Enumerable.Range(0, count).Select(job => T.CreateChecked(value(job)))];

    private readonly struct Square : IConvexCost<double>
    {
        public double At(Parameters<double> parameters) => (parameters.K * parameters.K) + parameters.Q;
    }
}
