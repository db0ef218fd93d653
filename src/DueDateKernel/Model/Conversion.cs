using System.Globalization;
using DueDateKernel.Numerics;

namespace DueDateKernel;

/// <summary>Takes a problem from one number type to another, and refuses what would wrap or be cut off.</summary>
internal static class Conversion<TFrom, TTo>
    where TFrom : struct, INumber<TFrom>
    where TTo : struct, INumber<TTo>
{
    public static Problem<TTo> Of(Problem<TFrom> problem)
    {
        Problem<TTo> converted = new()
        {
            Jobs = JobsOf(problem),
            Machines = problem.Machines?.Select(machine => new Machine<TTo>(machine.Id)
            {
                Speed = Convert(machine.Speed, problem, $"The speed of machine '{machine.Id}'", null),
                Ready = Convert(machine.Ready, problem, $"The ready time of machine '{machine.Id}'", null),
                Family = machine.Family,
            }).ToArray(),
            Setups = problem.Setups?.Select(entry => new Changeover<TTo>(
                entry.From, entry.To, Convert(entry.Duration, problem, "An entry of setups", null))).ToArray(),
            Rule = problem.Rule,
            Objective = problem.Objective,
            Unit = problem.Unit,
            Calendar = problem.Calendar,
        };
        foreach (SettingInfo setting in Settings.All.Where(setting => problem.IsSet(setting.Id)))
        {
            converted = setting.Kind.IsNumber()
                ? converted.With(setting.Id, Convert(problem.Number(setting.Id), problem, setting.Name, null))
                : converted.Turn(setting.Id, on: true);
        }

        return converted;
    }

    private static JobTable<TTo> JobsOf(Problem<TFrom> problem)
    {
        JobTable<TTo> table = new(problem.Jobs.Count);
        foreach (Job<TFrom> job in problem.Jobs)
        {
            int index = table.Add();
            table.SetId(index, job.Id);
            table.SetAfter(index, job.After);
            table.SetText(index, JobField.Family, job.Family);
            table.SetText(index, JobField.Order, job.Order);
            table.SetList(index, JobField.Machines, job.Machines);
            for (int at = 0; at < JobFields.Numbers.Count; at++)
            {
                JobField field = JobFields.Numbers[at];
                if (job.Number(field) is { } value)
                {
                    When? written = (problem.Jobs as JobTable<TFrom>)?.DateOf(index, field);
                    table.Set(index, field, Convert(value, problem, field.Name(), index), written);
                }
            }
        }

        return table;
    }

    private static TTo Convert(TFrom value, Problem<TFrom> problem, string name, int? job)
    {
        if (!TFrom.IsFinite(value) || (NumberType<TTo>.IsInteger && !TFrom.IsInteger(value)))
        {
            throw Refusal(ErrorCode.InvalidValue, value, problem, name, job);
        }

        try
        {
            TTo converted = TTo.CreateChecked(value);
            return TTo.IsFinite(converted) && TTo.IsZero(converted) == TFrom.IsZero(value)
                ? converted
                : throw Refusal(ErrorCode.Overflow, value, problem, name, job);
        }
        catch (OverflowException)
        {
            throw Refusal(ErrorCode.Overflow, value, problem, name, job);
        }
    }

    private static DueDateException Refusal(ErrorCode code, TFrom value, Problem<TFrom> problem, string name, int? job)
    {
        string cause = string.Create(CultureInfo.InvariantCulture, $"is {value}, which {typeof(TTo).Name} cannot hold.");
        return job is { } index
            ? new DueDateException(code, name, [index], nameOf => $"The {name} of job {nameOf(index)} {cause}")
                .WithIds(problem.IdOf)
            : new(code, $"{name} {cause}", name);
    }
}
