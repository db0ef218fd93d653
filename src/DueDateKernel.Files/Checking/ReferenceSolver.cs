using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Checking;

/// <summary>
/// Solves a request afresh, for a figure to hold an answer against: exactly, or in doubles if it is irrational.
/// </summary>
internal sealed class ReferenceSolver(RequestSolver solver, Action<Place, string> notice)
{
    /// <summary>The figure, or <see langword="null"/> if the problem is sound but beyond the solvers.</summary>
    public Reference? Solve(Request<Rational> request)
    {
        try
        {
            return RequestSolver.IsIrrational(request.Problem) ? Solve(InDoubles(request)) : Solve<Rational>(request);
        }
        catch (InputException error) when (error.Code is "unsupported-problem" or "too-large" or "overflow")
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
