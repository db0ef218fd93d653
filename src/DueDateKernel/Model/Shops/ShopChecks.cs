using DueDateKernel.Primitives;
using static System.FormattableString;

namespace DueDateKernel;

/// <summary>Refuses machines and set-ups that are out of range. docs/shops.md states the same limits.</summary>
internal static class ShopChecks
{
    public const int MostMachines = 1_000;

    /// <summary>Of a shop with set-ups. Without any, families mean nothing.</summary>
    public const int MostFamilies = 100_000;

    public static void MachineCount(long count)
    {
        if (count < 1)
        {
            throw new DueDateException(ErrorCode.InvalidValue, "There is no machine. Give one or more.", "machines");
        }

        AtMost(count, MostMachines, "machines");
    }

    public static void FamilyCount(int count) => AtMost(count, MostFamilies, "families");

    /// <summary>Checks the machines, and returns the index of each by its id.</summary>
    public static Dictionary<string, int> IndexMachines<T>(Machine<T>[] machines)
        where T : struct, INumber<T>
    {
        Dictionary<string, int> indexOf = new(machines.Length, StringComparer.Ordinal);
        foreach (Machine<T> machine in machines)
        {
            if (string.IsNullOrEmpty(machine.Id))
            {
                throw new DueDateException(
                    ErrorCode.MissingValue, $"Machine number {indexOf.Count + 1} has no id.", nameof(machines));
            }

            string? fault = !(T.IsFinite(machine.Speed) && machine.Speed > T.Zero)
                ? Invariant($"The speed of machine '{machine.Id}' is {machine.Speed}, but must be finite and above 0.")
                : !ValueChecks.IsFiniteNonNegative(machine.Ready)
                    ? $"The ready time of machine '{machine.Id}' {Require.Fault(machine.Ready)}."
                : null;
            if (fault is not null)
            {
                throw new DueDateException(ErrorCode.InvalidValue, fault, nameof(machines));
            }

            if (machine.Speed != T.One)
            {
                Require.Division<T>($"the time of a job on machine '{machine.Id}'");
            }

            if (!indexOf.TryAdd(machine.Id, indexOf.Count))
            {
                throw new DueDateException(
                    ErrorCode.DuplicateId, $"Two machines are called '{machine.Id}'. Give each its own id.", nameof(machines));
            }
        }

        return indexOf;
    }

    public static void Check<T>(Changeover<T> entry)
        where T : struct, INumber<T>
    {
        if (entry.From is null || entry.To is null)
        {
            throw new DueDateException(ErrorCode.MissingValue, "An entry of setups lacks one of its two families.", "setups");
        }

        if (!ValueChecks.IsFiniteNonNegative(entry.Duration))
        {
            throw Refusal(entry.From, entry.To, Require.Fault(entry.Duration));
        }

        if (entry.From == entry.To && !T.IsZero(entry.Duration))
        {
            throw Refusal(entry.From, entry.To, Invariant($"is {entry.Duration}, but there is none within a family. Make it 0"));
        }
    }

    public static DueDateException Refusal(string from, string to, string fault) =>
        new(ErrorCode.InvalidValue, $"The set-up from '{from}' to '{to}' {fault}.", "setups");

    private static void AtMost(long count, int limit, string what)
    {
        if (count > limit)
        {
            throw new DueDateException(
                ErrorCode.TooLarge, Invariant($"There are more than {limit:N0} {what}, which is the limit."), what);
        }
    }
}
