using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary>Hands a request to the library, within the user's limits and in the user's sight.</summary>
internal sealed class Solver(Shell shell, TimeSpan? timeLimit, double? effort)
{
    /// <summary>Whether the answer needs exp or pow, which no fraction holds.</summary>
    public static bool IsIrrational<T>(Problem<T> problem)
        where T : struct, INumber<T> => problem.Eta is not null || problem.Rule == Rule.TwkPower;

    public static IReadOnlyList<FrontPoint<T>> Front<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        SolveLimits.Check(request);
        return request.Ask(DueDates.Front);
    }

    /// <summary>The front of a request that has been solved, if its class has one that can be computed.</summary>
    public static IReadOnlyList<FrontPoint<T>>? FrontIfAny<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        try
        {
            return request.Problem.Objective == Objective.Earliness ? Front(request) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public Plan<T> Solve<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        SolveLimits.Check(request);
        using ProgressLine<T>? progress = shell.ErrorIsTerminal ? new(shell.Error) : null;
        SearchOptions<T> options = new()
        {
            TimeLimit = timeLimit,
            Effort = effort,
            CancellationToken = shell.Interruption.Token,
            OnProgress = step =>
            {
                shell.Interruption.IsSearching = true;
                progress?.Update(step);
            },
        };
        try
        {
            return request.Ask(problem => DueDates.Solve(problem, options));
        }
        finally
        {
            shell.Interruption.IsSearching = false;
        }
    }
}
