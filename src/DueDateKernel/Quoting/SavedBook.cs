namespace DueDateKernel.Quoting;

/// <summary>All that a book holds.</summary>
/// <param name="Settings">Its settings.</param>
/// <param name="Version">The number of its last record.</param>
/// <param name="Now">Its clock.</param>
/// <param name="Machines">The machines whose state is no longer that of the settings.</param>
/// <param name="Orders">The orders, each behind those that run before it.</param>
internal sealed record SavedBook<T>(
    BookSettings<T> Settings, long Version, DatedTime<T> Now, MachineState<T>[] Machines, BookedOrder<T>[] Orders)
    where T : struct, INumber<T>;
