namespace DueDateKernel.Quoting;

/// <summary>What a book keeps track of for one machine, apart from its orders.</summary>
/// <param name="Id">The machine.</param>
/// <param name="Ready">Until when it stands still.</param>
/// <param name="Family">The family of the last order that it has taken.</param>
internal readonly record struct MachineState<T>(string Id, DatedTime<T> Ready, string? Family)
    where T : struct, INumber<T>;
