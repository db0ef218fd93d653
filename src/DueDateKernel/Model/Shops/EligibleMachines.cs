namespace DueDateKernel;

/// <summary>Which machines may take each job, as compressed rows. An empty row stands for all of them.</summary>
internal sealed class EligibleMachines
{
    private readonly int[] _all;
    private readonly int[] _offsets;
    private readonly int[] _machines;

    /// <param name="lists">The ids that each job names, if it does; or an empty span if none does.</param>
    /// <param name="indexOf">The index of each machine.</param>
    /// <exception cref="DueDateException">A job names an unknown machine, or none.</exception>
    public EligibleMachines(ReadOnlySpan<IReadOnlyList<string>?> lists, Dictionary<string, int> indexOf)
    {
        _all = [.. Enumerable.Range(0, indexOf.Count)];
        _offsets = new int[lists.Length + 1];
        List<int> machines = [];
        SortedSet<int> row = [];
        for (int job = 0; job < lists.Length; job++)
        {
            row.Clear();
            foreach (string id in lists[job] is { Count: 0 } ? throw NoMachine(job) : lists[job] ?? [])
            {
                row.Add(id is not null && indexOf.TryGetValue(id, out int machine) ? machine : throw Unknown(job, id, indexOf));
            }

            machines.AddRange(row.Count < _all.Length ? row : []);
            _offsets[job + 1] = machines.Count;
        }

        _machines = [.. machines];
    }

    /// <summary>Whether some job may not run on some machine.</summary>
    public bool Restricts => _machines.Length > 0;

    /// <summary>The machines that may take a job, in rising order.</summary>
    public ReadOnlySpan<int> this[int job] =>
        Restricts && _offsets[job] < _offsets[job + 1] ? _machines.AsSpan(_offsets[job].._offsets[job + 1]) : _all;

    private static DueDateException NoMachine(int job) => new(
        ErrorCode.InvalidValue,
        "machines",
        [job],
        nameOf => $"No machine may take job {nameOf(job)}, since its list is empty. Leave machines out to allow all.");

    private static DueDateException Unknown(int job, string? id, Dictionary<string, int> known)
    {
        const int MostListed = 8;
        string names = string.Join(", ", known.Keys.Take(MostListed).Select(name => $"'{name}'"));
        return new(
            ErrorCode.UnknownMachine,
            "machines",
            [job],
            nameOf => $"Job {nameOf(job)} is to run on '{id}', which is not a machine. "
                + $"The shop has {names}{(known.Count > MostListed ? " and more" : "")}.");
    }
}
