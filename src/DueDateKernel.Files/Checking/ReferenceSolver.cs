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

    private static Request<double> InDoubles(Request<Rational> request)
    {
        Problem<Rational> exact = request.Problem;
        Problem<double> problem = new()
        {
            Jobs = [.. exact.Jobs.Select(job => new Job<double>((double)job.Duration)
            {
                Id = job.Id,
                Release = (double)job.Release,
                After = job.After,
                Due = (double?)job.Due,
                EarlinessCost = (double?)job.EarlinessCost,
                TardinessCost = (double?)job.TardinessCost,
            })],
            Rule = exact.Rule,
            Objective = exact.Objective,
            EarlinessCost = (double)exact.EarlinessCost,
            TardinessCost = (double)exact.TardinessCost,
            DueDateCost = (double)exact.DueDateCost,
            KCost = (double)exact.KCost,
            KSquaredCost = (double)exact.KSquaredCost,
            QCost = (double)exact.QCost,
            QSquaredCost = (double)exact.QSquaredCost,
            CCost = (double)exact.CCost,
            CMax = (double)exact.CMax,
            Eta = (double?)exact.Eta,
            Preemption = exact.Preemption,
            KeepOrder = exact.KeepOrder,
            FromRelease = exact.FromRelease,
            NonNegativeQ = exact.NonNegativeQ,
        };
        return new(problem, request.Place, request.PlaceOfJob, request.Unit);
    }

    private Reference Solve<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        Plan<T> plan = solver.Solve(request).Plan;
        return new(
            Rational.CreateChecked(plan.Objective), Rational.CreateChecked(plan.LowerBound), plan.Status == SolveStatus.Optimal);
    }
}
