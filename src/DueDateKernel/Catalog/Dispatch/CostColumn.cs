namespace DueDateKernel.Catalog;

/// <summary>A cost of each job. It stays one value until two jobs differ.</summary>
/// <param name="fallback">The problem's cost, for a job without one of its own.</param>
/// <param name="count">The number of jobs.</param>
internal sealed class CostColumn<T>(T fallback, int count)
    where T : struct, INumber<T>
{
    private T? _first;
    private T[]? _each;

    /// <summary>The cost of all jobs, unless they differ.</summary>
    public T? Common => _each is null ? _first ?? fallback : null;

    public JobCosts<T> Values => Common is { } common ? new(common) : new(_each);

    /// <summary>Takes the jobs in the order of their indices.</summary>
    public void Add(int job, T? own)
    {
        T cost = own ?? fallback;
        T first = _first ??= cost;
        if (_each is null && cost != first)
        {
            _each = new T[count];
            _each.AsSpan(0, job).Fill(first);
        }

        _each?[job] = cost;
    }

    /// <summary>Names a job even if all share the bad value, because they brought it: the fallback is checked before.</summary>
    public void Check(string name)
    {
        ReadOnlySpan<T> values = _each ?? (_first is { } first ? [first] : []);
        Require.Costs<T>(values, values.Length, name);
    }
}
