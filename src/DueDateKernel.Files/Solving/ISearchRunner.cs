namespace DueDateKernel.Files.Solving;

/// <summary>Runs each search with its caller's limits, progress and cancellation, in whatever number type it needs.</summary>
internal interface ISearchRunner
{
    TResult Run<T, TResult>(Func<SearchOptions<T>, TResult> search)
        where T : struct, INumber<T>;
}
