using DueDateKernel.Verification;

namespace DueDateKernel;

/// <summary>
/// Checks a schedule from anywhere against its problem, from the definitions. It shares no code with the solvers.
/// </summary>
/// <remarks>
/// Whole numbers below 2^53 get no tolerance. Another time may be off by a few units in its last place, and by the
/// <c>tolerance</c> as a share of the total work, but never by a quarter of its job's duration. A cost may be off by what
/// those errors cost. By default integer types and <see cref="Rational"/> are checked exactly, and rounding types get 1e-9,
/// or 1e-4 for <see cref="float"/>. Exponentials and powers are irrational, and are evaluated in <see cref="double"/>.
/// </remarks>
public static partial class Verifier
{
    /// <summary>Lists what a schedule violates and computes its cost, in O(n log n + arcs).</summary>
    /// <exception cref="DueDateException">The problem itself is malformed.</exception>
    public static Verdict<T> Verify<T>(
        Problem<T> problem, Parameters<T> parameters, IEnumerable<ScheduledJob<T>> jobs, T? tolerance = null)
        where T : struct, INumber<T> => Check(problem, parameters, jobs, null, tolerance);

    /// <summary>Checks what a span solver returned and wrote, its stated cost and bound included.</summary>
    /// <exception cref="DueDateException">The problem itself is malformed.</exception>
    public static Verdict<T> Verify<T>(Problem<T> problem, Solution<T> solution, ScheduleSpans<T> schedule, T? tolerance = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        ILookup<int, (T, T)> pieces = schedule.Pieces[..solution.PieceCount].ToArray()
            .ToLookup(piece => piece.Job, piece => (piece.Start, piece.End));
        int count = problem.Jobs.Count;
        int room = Math.Min(
            Math.Min(schedule.Order.Length, schedule.Starts.Length),
            Math.Min(schedule.Completions.Length, schedule.DueDates.Length));
        List<ScheduledJob<T>> jobs = [];
        for (int position = 0; position < Math.Min(count, room); position++)
        {
            int job = schedule.Order[position];
            string id = job >= 0 && job < count ? problem.IdOf(job) : $"[{job}]";
            jobs.Add(new(id, schedule.Starts[position], schedule.Completions[position])
            {
                Due = schedule.DueDates[position],
                Machine = problem.Machines is { Count: > 1 } machines && position < schedule.Machines.Length
                    ? machines.ElementAtOrDefault(schedule.Machines[position]).Id ?? $"[{schedule.Machines[position]}]"
                    : null,
                Pieces = pieces.Contains(job) ? [.. pieces[job]] : null,
            });
        }

        return Check(problem, solution.Parameters, jobs, (solution.Objective, solution.LowerBound), tolerance);
    }

    private static Verdict<T> Check<T>(
        Problem<T> problem, Parameters<T> parameters, IEnumerable<ScheduledJob<T>> jobs, (T Cost, T Bound)? stated, T? tolerance)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(jobs);
        ProblemAudit.CheckKinds(problem);
        ScheduleAudit<T> audit = new(problem, parameters, tolerance ?? DefaultTolerance<T>());
        return audit.Run(jobs, stated);
    }

    internal static T DefaultTolerance<T>()
        where T : struct, INumber<T> => typeof(T) == typeof(Rational)
            ? T.Zero
            : T.CreateTruncating(typeof(T) == typeof(float) ? 1e-4 : 1e-9);
}
