using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>What one machine does: its jobs in turn, and how its time divides up to the end of the last one.</summary>
internal sealed class WorkList<T>
    where T : struct, INumber<T>
{
    // In doubles, a job that starts as soon as it can may miss that time in the last digits.
    private const double Noise = 1e-13;

    private T _free;

    private WorkList(Machine<T> machine) => (Machine, _free) = (machine, machine.Ready);

    public Machine<T> Machine { get; }

    /// <summary>The position of each job in the answer, and how long the machine waits for it, set-up aside.</summary>
    public List<(int Position, T Idle)> Jobs { get; } = [];

    public T Work { get; private set; }

    public T Setup { get; private set; }

    public T Idle { get; private set; }

    /// <summary>A list for each machine, or <see langword="null"/> if the answer has neither machines nor set-ups.</summary>
    public static WorkList<T>[]? Of(AnsweredRequest<T> answer)
    {
        // The pieces of interrupted jobs lie within each other, on the only machine.
        if (answer.Problem.Preemption || answer.Count == 0 || answer.Row(0) is { Machine: null, Setup: null })
        {
            return null;
        }

        WorkList<T>[] lists = [.. (answer.Problem.Machines ?? Machine<T>.Identical(1)).Select(each => new WorkList<T>(each))];
        Dictionary<string, WorkList<T>> byId = lists.ToDictionary(list => list.Machine.Id);
        for (int position = 0; position < answer.Count; position++)
        {
            ScheduledJob<T> row = answer.Row(position);
            (row.Machine is null ? lists[0] : byId[row.Machine]).Add(position, row);
        }

        return lists;
    }

    private void Add(int position, in ScheduledJob<T> row)
    {
        T setup = row.Setup ?? T.Zero;
        T idle = T.Max(T.Zero, row.Start - (_free + setup));
        bool isNoise = idle is double wait && wait <= Noise * double.CreateTruncating(row.Start) && !double.IsInteger(wait);
        idle = isNoise ? T.Zero : idle;
        Jobs.Add((position, idle));
        (Work, Setup, Idle, _free) = (Work + (row.Completion - row.Start), Setup + setup, Idle + idle, row.Completion);
    }
}
