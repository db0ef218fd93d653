using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary>Runs a search within the user's limits and in the user's sight, where Ctrl-C can stop it.</summary>
internal sealed class WatchedSearch(Shell shell, TimeSpan? timeLimit, double? effort, long? memoryLimit) : ISearchRunner
{
    public TResult Run<T, TResult>(Func<SearchOptions<T>, TResult> search)
        where T : struct, INumber<T>
    {
        using ProgressLine<T>? progress = shell.ErrorIsTerminal ? new(shell.Error) : null;
        try
        {
            return search(new()
            {
                TimeLimit = timeLimit,
                Effort = effort,
                MemoryLimit = memoryLimit,
                CancellationToken = shell.Interruption.Token,
                OnProgress = step =>
                {
                    shell.Interruption.IsSearching = true;
                    progress?.Update(step);
                },
            });
        }
        finally
        {
            shell.Interruption.IsSearching = false;
        }
    }
}
