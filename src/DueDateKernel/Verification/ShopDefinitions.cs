using DueDateKernel.Numerics;

namespace DueDateKernel.Verification;

/// <summary>The machines and the set-ups of a problem, written out as they are defined, by name.</summary>
internal sealed class ShopDefinitions<T>
    where T : struct, INumber<T>
{
    private readonly Dictionary<string, int> _indexOf = new(StringComparer.Ordinal);
    private readonly Dictionary<(string From, string To), T> _table = [];
    private readonly T _setup;

    /// <exception cref="DueDateException">A machine or a set-up is out of range, or a job names an unknown machine.</exception>
    public ShopDefinitions(Problem<T> problem)
    {
        (Machines, _setup) = (problem.Machines ?? [new("1")], problem.Setup);
        foreach (Machine<T> machine in Machines.Count > 0 ? Machines : throw Invalid("There is no machine", "machines"))
        {
            if (machine.Id is null || !_indexOf.TryAdd(machine.Id, _indexOf.Count))
            {
                throw new DueDateException(ErrorCode.DuplicateId, $"Machine '{machine.Id}' has no id of its own.", "machines");
            }

            if (T.IsZero(machine.Speed) || ProblemAudit.IsOutOfRange<T>(machine.Speed)
                || ProblemAudit.IsOutOfRange<T>(machine.Ready))
            {
                throw Invalid($"Machine '{machine.Id}' needs a finite speed above 0, and a finite ready time from 0", "machines");
            }

            if (NumberType<T>.IsInteger && machine.Speed != T.One)
            {
                throw new DueDateException(
                    ErrorCode.UnsupportedNumberType, "An integer type cannot divide by a speed. Use Rational or double.");
            }
        }

        foreach ((string from, string to, T time) in problem.Setups ?? [])
        {
            if (ProblemAudit.IsOutOfRange<T>(time) || (from == to && !T.IsZero(time)) || !_table.TryAdd((from, to), time))
            {
                throw Invalid($"The set-up from '{from}' to '{to}' is out of range or given twice", "setups");
            }
        }

        for (int index = 0; index < problem.Jobs.Count; index++)
        {
            if (problem.Jobs[index].Machines is { } ids && (ids.Count == 0 || ids.Any(id => Find(id) is null)))
            {
                (ErrorCode code, string fault) = ids.Count == 0
                    ? (ErrorCode.InvalidValue, "has an empty list of machines")
                    : (ErrorCode.UnknownMachine, $"names '{ids.First(id => Find(id) is null)}', which is no machine");
                throw ProblemAudit.JobError(problem, index, code, fault);
            }
        }
    }

    public IReadOnlyList<Machine<T>> Machines { get; }

    /// <summary>The index of the machine with an id, if there is one.</summary>
    public int? Find(string? id) => id is not null && _indexOf.TryGetValue(id, out int index) ? index : null;

    /// <summary>The set-up before a job, on a machine whose last job, or at first the machine, has the given family.</summary>
    public T SetupBefore(Job<T> job, string? family) =>
        job.Family is not null && job.Family == family ? T.Zero
        : job.Family is not null && family is not null && _table.TryGetValue((family, job.Family), out T entry) ? entry
        : job.Setup ?? _setup;

    private static DueDateException Invalid(string fault, string name) => new(ErrorCode.InvalidValue, fault + ".", name);
}
