using CommunityToolkit.HighPerformance.Buffers;

namespace DueDateKernel.Search;

/// <summary>
/// Dynamic programming over sets of jobs, the last family and time, as Held and Karp's for the travelling salesman. It solves a
/// few jobs with set-ups exactly, on any machines. Arcs between machines are relaxed.
/// </summary>
internal sealed class SubsetTable(SearchProblem<double> problem, GridWindows windows, Budget budget, int horizon)
{
    public const int MostJobs = 14;

    private readonly MachineSet<double> _machines = problem.Machines;
    private readonly int _families = problem.Machines.FamilyCount + 1;
    private readonly int _everyJob = (1 << problem.Count) - 1;

    /// <summary>Returns <see langword="null"/> unless the times are whole and the table fits.</summary>
    public static SubsetTable? TryCreate(SearchProblem<double> problem, GridWindows windows, Budget budget)
    {
        double horizon =
            1 + windows.LastWait + problem.TotalWork - Sequences.Identity(problem.Machines.Count).Min(windows.StartOf);
        double cells = Math.ScaleB((problem.Machines.FamilyCount + 1) * horizon, problem.Count);
        bool fits = problem.Count <= MostJobs && 2 * cells * sizeof(double) < budget.MemoryLimit
            && cells * problem.Count * problem.Machines.Count < budget.Remaining;
        return fits && windows.IsExact && horizon * (windows.RateSum + problem.Machines.SetupCost) < GridProblem.ExactRange
            ? new(problem, windows, budget, (int)horizon)
            : null;
    }

    /// <summary>Offers an optimal sequence and returns its cost, unless the search is interrupted.</summary>
    public double? Solve(Action<ReadOnlySpan<int>> offer)
    {
        using var memory = SpanOwner<double>.Allocate((_everyJob + 1) * _families * horizon);

        // By machine and set: its least cost there, and then on the machines up to that one.
        double[][] alone = new double[_machines.Count][], upTo = new double[_machines.Count][];
        for (int machine = 0; machine < alone.Length && !budget.IsInterrupted; machine++)
        {
            alone[machine] = alone[_machines.ClassOf[machine]] ?? Fill(memory.Span, machine, _everyJob);
            upTo[machine] =
                machine == 0 ? alone[0] : [.. alone[0].Select((_, set) => BestPart(alone[machine], upTo[machine - 1], set).Cost)];
        }

        List<int> reversed = [];
        bool hasSchedule = !budget.IsInterrupted && double.IsFinite(upTo[^1][^1]);
        for (int machine = alone.Length - 1, left = _everyJob; machine >= 0 && hasSchedule; machine--)
        {
            int part = machine == 0 ? left : BestPart(alone[machine], upTo[machine - 1], left).Part;
            if (alone.Length > 1)
            {
                Fill(memory.Span, machine, part);
            }

            Trace(memory.Span, machine, budget.IsInterrupted ? 0 : part, reversed);
            reversed.AddRange(machine > 0 ? [Sequences.NextMachine] : []);
            left -= part;
        }

        if (budget.IsInterrupted)
        {
            return null;
        }

        if (reversed.Count > 0)
        {
            offer([.. Enumerable.Reverse(reversed)]);
        }

        return upTo[^1][^1];
    }

    private (double Cost, int Part) BestPart(double[] alone, double[] others, int set)
    {
        (double Cost, int Part) best = (others[set], 0);
        for (int part = set; part > 0; part = (part - 1) & set)
        {
            best = alone[part] + others[set - part] is var cost && cost < best.Cost ? (cost, part) : best;
        }

        budget.Spend(2L << BitOperations.PopCount((uint)set));
        return best;
    }

    // The least cost of a set that is done by each time, with the machine left in a family.
    private Span<double> Row(Span<double> table, int set, int family) =>
        table.Slice(((set * _families) + family + 1) * horizon, horizon);

    // Fills the rows of all subsets, and returns the least cost of each.
    private double[] Fill(Span<double> table, int machine, int jobs)
    {
        double[] least = new double[_everyJob + 1];
        int subsets = 1 << BitOperations.PopCount((uint)jobs);
        for (int set = 0; subsets-- > 0 && !budget.IsInterrupted; set = (set - jobs) & jobs)
        {
            table.Slice(set * _families * horizon, _families * horizon).Fill(double.PositiveInfinity);
            Row(table, set, _machines.FirstFamily(machine)).Fill(set == 0 ? 0 : double.PositiveInfinity);
            least[set] = set == 0 ? 0 : double.PositiveInfinity;
            foreach ((int job, int family) in LastSteps(machine, set))
            {
                Span<double> before = Row(table, set - (1 << job), family), after = Row(table, set, _machines.FamilyOf(job));
                (int first, int last, int length, CompletionCost<double> cost, double setupCost) = StepOf(job, family, machine);
                double running = double.PositiveInfinity;
                for (int end = double.IsFinite(before[^1]) ? first : horizon; end < horizon; end++)
                {
                    running = end > last ? running : double.MinNative(running, before[end - length] + cost.At(end) + setupCost);
                    after[end] = double.MinNative(after[end], running);
                }

                least[set] = Math.Min(least[set], running);
                budget.Spend(20 + (double.IsFinite(running) ? 2 * horizon : 0));
            }
        }

        return least;
    }

    private void Trace(Span<double> table, int machine, int set, List<int> reversed)
    {
        (int family, int end) = (-1, horizon - 1);
        for (int other = 0; other < _families - 1; other++)
        {
            family = Row(table, set, other)[end] < Row(table, set, family)[end] ? other : family;
        }

        while (set != 0)
        {
            Span<double> row = Row(table, set, family);
            end = row.IndexOf(row[end]);
            foreach ((int job, int previous) in LastSteps(machine, set))
            {
                (int first, int last, int length, CompletionCost<double> cost, double setupCost) = StepOf(job, previous, machine);
                if (_machines.FamilyOf(job) == family && end >= first && end <= last
                    && Row(table, set - (1 << job), previous)[end - length] + cost.At(end) + setupCost == row[end])
                {
                    reversed.Add(job);
                    (set, family, end) = (set - (1 << job), previous, end - length);
                    break;
                }
            }
        }
    }

    // Each job that may be the last of a set, with each family that it may follow.
    private IEnumerable<(int Job, int Family)> LastSteps(int machine, int set)
    {
        for (int job = 0; job < problem.Count; job++)
        {
            bool mayBeLast = (set >> job & 1) == 1 && _machines.MayRun(job, machine);
            foreach (int successor in problem.Graph.Successors(job))
            {
                mayBeLast &= (set >> successor & 1) == 0;
            }

            for (int family = -1; mayBeLast && family < _families - 1; family++)
            {
                yield return (job, family);
            }
        }
    }

    // A job after a family, in the machine's own times: its first and last end, its length, and its costs.
    private (int First, int Last, int Length, CompletionCost<double> Cost, double SetupCost) StepOf(
        int job, int family, int machine)
    {
        (double start, double setup, double time) =
            (windows.StartOf(machine), _machines.Setup(family, job), _machines.TimeOn(job, machine));
        CompletionCost<double> cost =
            windows.Costs[job] with { From = windows.Costs[job].From - start, Until = windows.Costs[job].Until - start };
        int first = (int)Math.Min(horizon, Math.Max(setup, windows.HeadOf(job) - start) + time);
        int last = problem.Jobs[job].MustBeOnTime ? (int)Math.Clamp(cost.Until, -1, horizon) : horizon;
        return (first, last, (int)(setup + time), cost, _machines.SetupCost * setup);
    }
}
