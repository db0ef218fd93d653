namespace DueDateKernel;

/// <summary>One machine of a <see cref="Problem{T}"/>.</summary>
/// <param name="Id">Its name, by which jobs and answers call it.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Machine<T>(string Id)
    where T : struct, INumber<T>
{
    // A speed of 1 is no speed, so that both machines are equal.
    private readonly T? _speed;

    /// <summary>How fast it works: a job takes its duration divided by this. The default is 1.</summary>
    public T Speed { get => _speed ?? T.One; init => _speed = value == T.One ? null : value; }

    /// <summary>The time from which it is free, for set-ups too.</summary>
    public T Ready { get; init; }

    /// <summary>The family that it is set up for at first, if there is one.</summary>
    public string? Family { get; init; }

    /// <summary>So many identical machines, called <c>1</c>, <c>2</c> and so on.</summary>
    /// <exception cref="DueDateException">The count is below 1, or beyond the limit of 1,000.</exception>
    public static Machine<T>[] Identical(int count)
    {
        ShopChecks.MachineCount(count);
        return [.. Enumerable.Range(0, count).Select(index => new Machine<T>(JobFields.DefaultId(index)))];
    }
}
