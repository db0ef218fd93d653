namespace DueDateKernel.Tests.Support;

/// <summary>
/// Exhaustive search for any combination with linear costs: every way to put the jobs in sequence on the machines, each priced
/// from the definitions by <see cref="FixedSequences"/>.
/// </summary>
internal static class EveryOrder
{
    /// <summary>The optimum and the least sum of due dates that reaches it, or null if there is no schedule.</summary>
    public static (Rational Cost, Rational DueSum)? Best(Problem<Rational> problem) =>
        Sequences(problem, problem.Jobs.Count).Min(sequences => new FixedSequences(problem, sequences).Price());

    /// <summary>The same among the schedules in which each machine takes the jobs as it does in a plan.</summary>
    public static (Rational Cost, Rational DueSum)? BestWithSequencesOf<T>(Problem<Rational> problem, Plan<T> plan)
        where T : struct, INumber<T>
    {
        string[] ids = [.. Enumerable.Range(0, problem.Jobs.Count).Select(problem.IdOf)];
        int[] On(string machine) => [.. plan.Jobs.Where(row => row.Machine == machine).Select(row => ids.IndexOf(row.Id))];
        return new FixedSequences(problem, [.. problem.Machines?.Select(machine => On(machine.Id)) ?? [On(null)]]).Price();
    }

    // The last of the jobs goes into every place that it may take, in every arrangement of the others.
    private static IEnumerable<int[][]> Sequences(Problem<Rational> problem, int count) => count == 0
        ? [[.. Enumerable.Repeat<int[]>([], problem.Machines?.Count ?? 1)]]
        : from others in Sequences(problem, count - 1)
          from machine in Enumerable.Range(0, others.Length)
          where problem.Jobs[count - 1].Machines?.Contains(problem.Machines?[machine].Id ?? "1") ?? true
          let jobs = others[machine]
          from at in problem.KeepOrder ? [jobs.Length] : Enumerable.Range(0, jobs.Length + 1)
          select (int[][])[.. others[..machine], [.. jobs[..at], count - 1, .. jobs[at..]], .. others[(machine + 1)..]];
}
