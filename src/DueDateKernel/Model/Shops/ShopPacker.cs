using DueDateKernel.Primitives;

namespace DueDateKernel;

/// <summary>Checks the machines and set-ups of a problem, and turns their names into indices.</summary>
internal static class ShopPacker
{
    public static ShopParts<T> Pack<T>(Problem<T> problem, JobTable<T> jobs)
        where T : struct, INumber<T>
    {
        Require.FitNumberType<T>();
        Require.Cost(problem.Setup, "setup");
        Require.Cost(problem.SetupCost, "setupCost");
        ShopChecks.MachineCount(problem.Machines?.Count ?? 1);
        Machine<T>[] machines = [.. problem.Machines ?? Machine<T>.Identical(1)];
        Dictionary<string, int> indices = ShopChecks.IndexMachines(machines);
        (EligibleMachines eligible, T[] jobSetups) = FromJobs(problem, jobs, indices);

        Families families = new();
        int[] jobFamilies = Array.ConvertAll(jobs.Texts(JobField.Family).ToArray(), families.Add);
        int ofJobs = families.Count;
        int[] firstFamilies = Array.ConvertAll(machines, machine => families.Add(machine.Family));
        int used = families.Count;
        SetupTable<T> table = TableOf(problem.Setups ?? [], families);
        bool hasSetups = (jobSetups.Length == 0 ? !T.IsZero(problem.Setup) : jobSetups.AsSpan().ContainsAnyExcept(T.Zero))
            || (jobs.Count == 0 ? HasEntry(table, families.Count, families.Count) : HasEntry(table, used, ofJobs));
        ShopChecks.FamilyCount(hasSetups ? families.Count : 0);

        ShopLayout layout = new()
        {
            MachineIndices = indices,
            EligibleMachines = eligible,
            ByFallingSpeed = [.. Enumerable.Range(0, machines.Length).OrderByDescending(machine => machines[machine].Speed)],
            Families = families,
            JobFamilies = jobFamilies,
            FirstFamilies = firstFamilies,
            UsedFamilyCount = used,
            NamesMachines = problem.Machines is not null,
            JobCount = eligible.Restricts || jobFamilies.Length + jobSetups.Length > 0 ? jobs.Count : null,
            Features = If(machines.Length > 1, ProblemFeatures.Machines)
                | If(Array.Exists(machines, machine => machine.Speed != T.One), ProblemFeatures.Speeds)
                | If(Array.Exists(machines, machine => !T.IsZero(machine.Ready)), ProblemFeatures.ReadyTimes)
                | If(eligible.Restricts, ProblemFeatures.Eligibility)
                | If(hasSetups, ProblemFeatures.Setups),
        };
        return new(layout, machines, jobSetups, table, problem.Setup, problem.SetupCost);
    }

    private static ProblemFeatures If(bool isPresent, ProblemFeatures feature) => isPresent ? feature : ProblemFeatures.None;

    private static (EligibleMachines, T[]) FromJobs<T>(Problem<T> problem, JobTable<T> jobs, Dictionary<string, int> machines)
        where T : struct, INumber<T>
    {
        try
        {
            T[] setups = jobs.Column(JobField.Setup).ToArray();
            ReadOnlySpan<bool> isGiven = jobs.IsGiven(JobField.Setup);
            for (int job = 0; job < setups.Length; job++)
            {
                setups[job] = isGiven[job] ? setups[job] : problem.Setup;
                if (!ValueChecks.IsFiniteNonNegative(setups[job]))
                {
                    Require.ThrowJobValue(job, setups[job], "setup", "setup");
                }
            }

            return (new(jobs.Lists(JobField.Machines), machines), setups);
        }
        catch (DueDateException error)
        {
            throw error.WithIds(problem.IdOf);
        }
    }

    private static SetupTable<T> TableOf<T>(IReadOnlyList<Changeover<T>> changeovers, Families families)
        where T : struct, INumber<T>
    {
        List<SetupEntry<T>> entries = new(changeovers.Count);
        foreach (Changeover<T> entry in changeovers)
        {
            ShopChecks.Check(entry);
            if (entry.From != entry.To)
            {
                entries.Add(new(families.Add(entry.From), families.Add(entry.To), entry.Duration));
            }
        }

        SetupTable<T> table = new([.. entries]);
        for (int at = 1; at < entries.Count; at++)
        {
            (int from, int to, _) = table.Entries[at];
            if (from == table.Entries[at - 1].From && to == table.Entries[at - 1].To)
            {
                throw ShopChecks.Refusal(families.NameOf(from)!, families.NameOf(to)!, "is given twice. Keep one");
            }
        }

        return table;
    }

    // A changeover leads from the family of a job or a machine to that of a job, and those have the lowest indices.
    private static bool HasEntry<T>(SetupTable<T> table, int origins, int targets)
        where T : struct, INumber<T>
    {
        foreach ((int from, int to, T time) in table.Entries)
        {
            if (from < origins && to < targets && !T.IsZero(time))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>All that a <see cref="Shop{T}"/> holds. The set-ups of the jobs are empty if none has its own.</summary>
internal readonly record struct ShopParts<T>(
    ShopLayout Layout, Machine<T>[] Machines, T[] JobSetups, SetupTable<T> Table, T DefaultSetup, T SetupCost)
    where T : struct, INumber<T>;
