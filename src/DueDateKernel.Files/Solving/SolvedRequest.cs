using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>A solved request: all that a report is made from.</summary>
internal sealed record SolvedRequest<T>(Request<T> Request, Plan<T> Plan, IReadOnlyList<FrontPoint<T>>? Front)
    where T : struct, INumber<T>
{
    private Dictionary<string, int>? _indexOf;

    public Problem<T> Problem => Request.Problem;

    /// <summary>The parameters that the rule has.</summary>
    public IEnumerable<(string Name, T Value)> Parameters =>
        Problem.Rule.Info().Parameters.Select(parameter => (parameter.Info().Name, Plan.Parameters[parameter]));

    /// <summary>The job as it was asked for.</summary>
    public Job<T> JobOf(ScheduledJob<T> scheduled)
    {
        _indexOf ??= Enumerable.Range(0, Problem.Jobs.Count).ToDictionary(Request.IdOf, StringComparer.Ordinal);
        return Problem.Jobs[_indexOf[scheduled.Id]];
    }
}
