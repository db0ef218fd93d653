namespace DueDateKernel.Verification;

// What concerns the machines: who may run where, and what each does in turn.
internal sealed partial class ScheduleAudit<T>
{
    private Machine<T> MachineOf(int job) => _shop.Machines[_placed[job].Machine ?? 0];

    private T TimeOf(int job) =>
        MachineOf(job).Speed is var speed && speed != T.One ? problem.Jobs[job].Duration / speed : problem.Jobs[job].Duration;

    private void CheckMachine(int index, ScheduledJob<T> row)
    {
        if (_placed[index].Machine is null)
        {
            string fault = row.Machine is null ? "names no machine" : $"runs on '{row.Machine}', which is not a machine";
            Report(ViolationKind.Machine, row.Id, $"{fault}");
        }
        else if (problem.Jobs[index].Machines?.Contains(MachineOf(index).Id) is false)
        {
            Report(ViolationKind.Machine, row.Id, $"runs on machine '{MachineOf(index).Id}', which may not take it");
        }
    }

    private void CheckKeptOrder(int[] scheduled)
    {
        int?[] last = new int?[_shop.Machines.Count];
        foreach (int index in problem.KeepOrder ? scheduled : [])
        {
            if (_placed[index].Machine is not { } machine)
            {
                continue;
            }

            ScheduledJob<T> row = _rows[index]!.Value;
            if (last[machine] is { } before && _rows[before] is { } previous
                && Overlaps(before, previous.Completion, index, row.Start))
            {
                Report(ViolationKind.Order, row.Id, $"starts at {row.Start}, but must follow '{previous.Id}' in the given order");
            }

            last[machine] = index;
        }
    }

    /// <summary>Returns the time of all set-ups.</summary>
    private T CheckMachines()
    {
        // By midpoint, so that an instant rounded to just after the start of its neighbour still sorts before it. Instants
        // that coincide run in the order of the rows, which decides their set-ups.
        _busy.Sort((left, right) => (left.Start - right.Start).CompareTo(right.End - left.End) is not 0 and int order
            ? order
            : _placed[left.Job].Place.CompareTo(_placed[right.Job].Place));
        (T Clock, int? Running, string? Family)[] states =
            [.. _shop.Machines.Select(machine => (machine.Ready, (int?)null, machine.Family))];
        T setupTime = T.Zero;
        foreach ((T start, T end, int job) in _busy)
        {
            // With pre-emption an instant may fall inside another job.
            if (_placed[job].Machine is not { } machine || (problem.Preemption && start == end))
            {
                continue;
            }

            (T clock, int? running, string? family) = states[machine];
            T setup = _shop.SetupBefore(problem.Jobs[job], family);
            CheckTurn(job, start, clock, running, setup);
            setupTime += setup;
            states[machine] = end >= clock ? (end, job, problem.Jobs[job].Family) : (clock, running, problem.Jobs[job].Family);
        }

        return setupTime;
    }

    private void CheckTurn(int job, T start, T clock, int? running, T setup)
    {
        (string id, T time) = (problem.IdOf(job), TimeOf(job));
        if (running is { } other && Overlaps(other, clock, job, start))
        {
            Report(ViolationKind.Overlap, id, $"runs from {start}, while '{problem.IdOf(other)}' runs until {clock}");
        }
        else if (running is null && clock > T.Zero && _leeway.IsAfter(clock, start, time))
        {
            Report(ViolationKind.Machine, id, $"starts at {start}, before machine '{MachineOf(job).Id}' is ready at {clock}");
        }
        else if (setup > T.Zero && _leeway.IsAfter(clock + setup, start, setup))
        {
            Report(ViolationKind.Setup, id, $"starts at {start}, but its set-up of {setup} cannot begin before {clock}");
        }
        else if (_definitions.Demands.ForbidsIdling && _leeway.IsAfter(start, clock + setup, time))
        {
            Report(ViolationKind.Idle, id, $"starts at {start}, but the machine may not idle from {clock}");
        }

        if (_rows[job]!.Value.Setup is { } stated && _leeway.IsAfter(T.Max(stated, setup), T.Min(stated, setup), setup))
        {
            Report(ViolationKind.Setup, id, $"is given a set-up of {stated}, but needs {setup}");
        }
    }
}
