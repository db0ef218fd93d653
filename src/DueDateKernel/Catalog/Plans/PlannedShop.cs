namespace DueDateKernel.Catalog;

/// <summary>
/// The machine and the set-up at each position of a plan. A solver writes the machines, and the set-ups follow.
/// </summary>
internal sealed class PlannedShop<T>
    where T : struct, INumber<T>
{
    private readonly Shop<T> _shop;
    private readonly PagedColumn<int>? _machines;
    private readonly PagedColumn<T>? _setups;

    public PlannedShop(Shop<T> shop, in ScheduleSpans<T> schedule, int count)
    {
        _shop = shop;
        _machines = shop.MachineCount > 1 ? new(schedule.Machines[..count]) : null;
        if (shop.HasSetups)
        {
            int[] families = [.. Enumerable.Range(0, shop.MachineCount).Select(shop.FirstFamily)];
            T[] setups = new T[count];
            for (int position = 0; position < count; position++)
            {
                (int job, int machine) = (schedule.Order[position], MachineAt(position));
                (setups[position], families[machine]) = (shop.SetupBefore(job, families[machine]), shop.FamilyOf(job));
            }

            _setups = new(setups);
        }
    }

    public ScheduledJob<T> AddTo(in ScheduledJob<T> row, int position) => row with
    {
        Machine = _shop.NamesMachines ? _shop.Machines[MachineAt(position)].Id : null,
        Setup = _setups?[position],
    };

    private int MachineAt(int position) => _machines?[position] ?? 0;
}
