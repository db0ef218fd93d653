namespace DueDateKernel;

/// <summary>One job of a <see cref="Problem{T}"/>.</summary>
/// <param name="Duration">The machine time that it needs, p.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Job<T>(T Duration)
    where T : struct, INumber<T>
{
    /// <summary>Its name. Without one it is called by its place in the list, counted from 1.</summary>
    public string? Id { get; init; }

    /// <summary>The earliest time at which it may start, r.</summary>
    public T Release { get; init; }

    /// <summary>The ids of the jobs that must end before it starts.</summary>
    public IReadOnlyList<string>? After { get; init; }

    /// <summary>Its due date, under <see cref="Rule.Given"/>.</summary>
    public T? Due { get; init; }

    /// <summary>Its own α, in place of the problem's.</summary>
    public T? EarlinessCost { get; init; }

    /// <summary>Its own β, in place of the problem's.</summary>
    public T? TardinessCost { get; init; }
}
