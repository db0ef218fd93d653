using Google.OrTools.Sat;

namespace DueDateKernel.Comparisons;

/// <summary>
/// The machines in CP-SAT's model, in the usual way: an optional interval for each machine that may take a
/// job, and a circuit through each machine's jobs for the set-ups. Machines are identical, and set-ups come from the table alone.
/// </summary>
internal sealed class CpSatShop
{
    private readonly CpModel _model;
    private readonly Problem<long> _problem;
    private readonly IntVar[] _starts;
    private readonly long _parts;
    private readonly Choice[][] _choices;

    /// <summary>Adds the machines' constraints to a model whose times count in <paramref name="parts"/> of a unit.</summary>
    public CpSatShop(CpModel model, Problem<long> problem, IntVar[] starts, long parts)
    {
        (_model, _problem, _starts, _parts) = (model, problem, starts, parts);
        string[] machines = [.. (problem.Machines ?? Machine<long>.Identical(1)).Select(machine => machine.Id)];
        _choices = [.. problem.Jobs.Select((job, index) => Choose(index, job.Machines ?? machines))];
        foreach (IGrouping<string, Choice> machine in _choices.SelectMany(choices => choices).GroupBy(choice => choice.Machine))
        {
            model.AddNoOverlap(machine.Select(choice => IsFixed(choice.Job)
                ? Interval(choice.Job)
                : model.NewOptionalFixedSizeIntervalVar(starts[choice.Job], Duration(choice.Job), choice.IsTaken, "")));
            if (problem.Setups is not null)
            {
                AddSetups([.. machine], problem.Setups.ToDictionary(entry => (entry.From, entry.To), entry => entry.Duration));
            }
        }

        // This is implied, but it propagates before any machine is chosen.
        int[] jobs = [.. Enumerable.Range(0, starts.Length)];
        if (!jobs.All(IsFixed))
        {
            model.AddCumulative(machines.Length).AddDemands(jobs.Select(Interval), jobs.Select(_ => 1));
        }
    }

    public string? MachineOf(int job, CpSolver solver) =>
        _problem.Machines is null ? null : _choices[job].Single(choice => solver.BooleanValue(choice.IsTaken)).Machine;

    private Choice[] Choose(int job, IReadOnlyList<string> machines)
    {
        if (machines is [var only])
        {
            return [new(job, only, _model.TrueLiteral())];
        }

        Choice[] choices = [.. machines.Select(machine => new Choice(job, machine, _model.NewBoolVar("")))];
        _model.AddExactlyOne(choices.Select(choice => choice.IsTaken));
        return choices;
    }

    // The last node is the machine's beginning and end. A node with a loop is left out of the circuit.
    private void AddSetups(Choice[] candidates, Dictionary<(string, string), long> table)
    {
        CircuitConstraint circuit = _model.AddCircuit();
        int depot = candidates.Length;
        circuit.AddArc(depot, depot, _model.NewBoolVar(""));
        foreach ((int node, Choice before) in candidates.Index())
        {
            circuit.AddArc(node, node, before.IsTaken.Not());
            circuit.AddArc(depot, node, _model.NewBoolVar(""));
            circuit.AddArc(node, depot, _model.NewBoolVar(""));
            foreach ((int next, Choice after) in candidates.Index().Where(candidate => candidate.Index != node))
            {
                BoolVar follows = _model.NewBoolVar("");
                circuit.AddArc(node, next, follows);
                long setup = _parts * table.GetValueOrDefault((Family(before.Job), Family(after.Job)));
                _model.Add(_starts[before.Job] + Duration(before.Job) + setup <= _starts[after.Job]).OnlyEnforceIf(follows);
            }
        }
    }

    private bool IsFixed(int job) => _choices[job].Length == 1;

    private long Duration(int job) => _parts * _problem.Jobs[job].Duration;

    private string Family(int job) => _problem.Jobs[job].Family ?? "";

    private IntervalVar Interval(int job) => _model.NewFixedSizeIntervalVar(_starts[job], Duration(job), "");

    private sealed record Choice(int Job, string Machine, ILiteral IsTaken);
}
