using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Con;

public abstract class ConSolverTests<T>
    where T : struct, INumber<T>
{
    [Fact]
    public void Solves_the_seven_job_example()
    {
        T[] durations = new Rational[] { 3, 4, 6, 9, 14, 18, 20 }.As<T>();
        Solution<T> solution = ConSolver.Solve(
            durations, T.CreateChecked(11), T.CreateChecked(18), T.CreateChecked(5), new Schedule<T>(7), new Workspace<T>());
        Expect.Value(2664, solution.Objective);
        Expect.Value(34, solution.Parameters.D);
    }
}

public sealed class ConSolverDoubleTests : ConSolverTests<double>;

public sealed class ConSolverRationalTests : ConSolverTests<Rational>;

public sealed class ConSolverLongTests : ConSolverTests<long>;

public sealed class ConSolverDecimalTests : ConSolverTests<decimal>;
