namespace DueDateKernel;

/// <summary>
/// The shop of an <see cref="OrderBook{T}"/>, and how carefully it promises. <see cref="BookChange{T}.Configure"/> changes it.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial record BookSettings<T>
    where T : struct, INumber<T>
{
    /// <summary>The working time. With it the book takes and gives dates.</summary>
    public WorkingCalendar? Calendar { get; init; }

    /// <summary>
    /// The machines, or <see langword="null"/> for one. When a machine is ready, and its family, are read when the book first
    /// meets it. From then on the book keeps track of both.
    /// </summary>
    public IReadOnlyList<Machine<T>>? Machines { get; init; }

    /// <inheritdoc cref="Problem{T}.Setup"/>
    public T Setup { get; init; }

    /// <inheritdoc cref="Problem{T}.Setups"/>
    public IReadOnlyList<Changeover<T>>? Setups { get; init; }

    /// <summary>
    /// The working time that is added to every earliest date, and that no later order may take. Only delays use it up.
    /// </summary>
    public T Margin { get; init; }

    /// <summary>
    /// The length of the frozen zone. An order that is planned to start within so much working time from now keeps its place: no
    /// new order passes it, and no search moves it.
    /// </summary>
    public T Frozen { get; init; }

    /// <summary>Whether it is one machine without set-ups, margin or frozen zone.</summary>
    internal bool IsPlain => Machines is null && Setups is null && T.IsZero(Setup) && T.IsZero(Margin) && T.IsZero(Frozen);
}
