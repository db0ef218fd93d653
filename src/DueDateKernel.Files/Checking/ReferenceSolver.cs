using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Checking;

/// <summary>
/// Solves a request afresh, for a figure to hold an answer against: exactly, or in doubles if it is irrational.
/// </summary>
internal sealed class ReferenceSolver(RequestSolver solver, Action<Place, string> notice)
{
    private static readonly string[] BeyondTheSolvers =
    [
        Spelling.Of(Fault.TooLarge), Spelling.Of(ErrorCode.Overflow), Spelling.Of(ErrorCode.UnsupportedProblem),
        Spelling.Of(ErrorCode.Infeasible), Spelling.Of(ErrorCode.NoScheduleFound),
    ];

    /// <summary>The figure, or <see langword="null"/> if the problem is sound but beyond the solvers.</summary>
    public Reference? Solve(Request<Rational> request)
    {
        try
        {
            return request.Problem.NeedsFloatingPoint ? Solve(InDoubles(request)) : Solve<Rational>(request);
        }
        catch (InputException error) when (BeyondTheSolvers.Contains(error.Code))
        {
            notice(request.Place, $"There is no gap to give. {error.Cause}");
            return null;
        }
    }

    private static Request<double> InDoubles(Request<Rational> request) =>
        new(request.Ask(problem => problem.ConvertTo<double>()), request.Place, request.PlaceOfJob);

    private Reference Solve<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        Plan<T> plan = solver.Solve(request).Plan;
        return new(
            Rational.CreateChecked(plan.Objective), Rational.CreateChecked(plan.LowerBound), plan.Status == SolveStatus.Optimal);
    }
}
