namespace DueDateKernel.Catalog;

/// <summary>A cost of each job. It is one value unless two jobs differ.</summary>
internal readonly struct CostColumn<T>
    where T : struct, INumber<T>
{
    private readonly T _common;
    private readonly ReadOnlyMemory<T> _each;

    /// <param name="fallback">The problem's cost, for a job without one of its own.</param>
    /// <param name="jobs">The jobs, unless they have nothing but durations.</param>
    /// <param name="field">The field of a job's own cost.</param>
    public CostColumn(T fallback, JobTable<T>? jobs, JobField field)
    {
        _common = fallback;
        if (jobs?.Column(field) is { IsEmpty: false } own)
        {
            ReadOnlyMemory<T> each = jobs.IsGiven(field).Contains(false) ? Filled(own.Span, jobs.IsGiven(field), fallback) : own;
            _common = each.Span[0];
            _each = each.Span.ContainsAnyExcept(_common) ? each : default;
        }
    }

    /// <summary>The cost of all jobs, unless they differ.</summary>
    public T? Common => _each.IsEmpty ? _common : null;

    public JobCosts<T> Values => _each.IsEmpty ? new(_common) : new(_each.Span);

    private static T[] Filled(ReadOnlySpan<T> own, ReadOnlySpan<bool> isGiven, T fallback)
    {
        T[] each = new T[own.Length];
        for (int job = 0; job < each.Length; job++)
        {
            each[job] = isGiven[job] ? own[job] : fallback;
        }

        return each;
    }
}
