using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>Hands a request to the library, unless it would not finish.</summary>
internal sealed class RequestSolver(ISearchRunner runner, Action<Place, string> notice)
{
    /// <summary>The front of a request that has been solved, if its class has one that can be computed.</summary>
    public static IReadOnlyList<FrontPoint<T>>? FrontIfAny<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        try
        {
            return request.Problem is { Rule: Rule.Slk, Objective: Objective.Earliness } ? request.Ask(DueDates.Front) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public SolvedRequest<T> Solve<T>(Request<T> request, bool withFront = false)
        where T : struct, INumber<T>
    {
        SolveLimits.Check(request);
        IReadOnlyList<FrontPoint<T>>? front = withFront ? request.Ask(DueDates.Front) : null;
        Plan<T> plan = runner.Run<T, Plan<T>>(options => request.Ask(problem => DueDates.Solve(problem, options)));
        T largest = plan.Jobs.Count == 0 ? plan.Objective : T.Max(plan.Objective, plan.Undated(plan.Jobs.Count - 1).Completion);
        if (largest is double and >= NumberText.WholeNumberLimit && !request.Problem.NeedsFloatingPoint)
        {
            notice(request.Place, "Times or costs pass 2^53, where a double rounds even whole numbers. --exact rounds nothing.");
        }

        return new(request, request.Warnings.Count == 0 ? plan : plan.With([.. request.Warnings, .. plan.Warnings]), front);
    }

    public QuotedRequest<T> Quote<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        SolveLimits.CheckDenominators(request);
        return new(request, runner.Run<T, QuotedBook<T>>(options => request.Ask(problem => DueDates.Quote(problem, options))));
    }
}
