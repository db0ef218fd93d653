using DueDateKernel.Numerics;

namespace DueDateKernel.Verification;

/// <summary>
/// How far rounding may have moved a time: a few units in its last place, and a share of the total work for the errors that a
/// sum gathers. Neither an offset nor one far-off job loosens the check of the others, and whole numbers get no leeway.
/// </summary>
internal sealed class Leeway<T>
    where T : struct, INumber<T>
{
    private const double DoubleEpsilon = 1.0 / (1L << 52);

    private readonly double _tolerance;
    private readonly double _epsilon;
    private readonly double _work;

    /// <summary>A tolerance of zero allows nothing. With another, an exact type is taken to hold what a double rounded.</summary>
    public Leeway(Problem<T> problem, T tolerance)
    {
        if (tolerance > T.Zero)
        {
            _tolerance = Size(tolerance);
            _epsilon = Math.Max(Size(NumberType<T>.Epsilon), NumberType<T>.IsExact ? DoubleEpsilon : 0);
            double slowest = problem.Machines?.Min(machine => Size(machine.Speed)) ?? 1;
            double longestSetup = problem.Setups?.Max(entry => (double?)Size(entry.Duration)) ?? 0;
            _work = problem.Jobs.Sum(
                job => (Size(job.Duration) / slowest) + Math.Max(longestSetup, Size(job.Setup ?? problem.Setup)));
        }
    }

    public bool IsNone => _tolerance == 0;

    public static double Size(T value) => Math.Abs(double.CreateSaturating(value));

    /// <summary>Whether a value is a whole number so small that sums of such numbers do not round.</summary>
    public bool IsWhole(T value) => T.IsInteger(value) && Size(value) * _epsilon < 2;

    /// <summary>The leeway of a time, whatever it is compared with.</summary>
    public double At(T time) => IsNone ? 0 : (4 * _epsilon * Size(time)) + (_tolerance * Math.Min(Size(time), _work));

    /// <summary>The leeway between two times of a job. It never reaches the job's duration, unless that is zero.</summary>
    public double Between(T left, T right, T duration) =>
        IsNone || (IsWhole(left) && IsWhole(right)) ? 0 : Capped(Math.Max(At(left), At(right)), duration);

    /// <summary>Whether one time is after another by more than their leeway.</summary>
    public bool IsAfter(T later, T earlier, T duration) =>
        !(later <= earlier) && Exceeds(later - earlier, Between(later, earlier, duration));

    /// <summary>
    /// Whether the pieces of a job, which ends at <paramref name="completion"/>, fail to add up to its duration.
    /// </summary>
    public bool Misses(T work, T duration, T completion, int pieces) => work != duration && Exceeds(
        T.Abs(work - duration),
        IsWhole(work) && IsWhole(duration) && IsWhole(completion) ? 0 : Capped(pieces * At(completion), duration));

    /// <summary>The leeway of a value that is no time, such as k.</summary>
    public double OfQuotient(T value) => IsNone ? 0 : (_tolerance + (4 * _epsilon)) * Size(value);

    /// <summary>The rounding of a sum of many costs.</summary>
    public double OfSum(T sum, int terms) => IsNone ? 0 : (terms + 8.0) * _epsilon * Size(sum);

    private static double Capped(double leeway, T duration) => duration > T.Zero ? Math.Min(leeway, Size(duration) / 4) : leeway;

    private static bool Exceeds(T excess, double leeway) => !(leeway > 0 && double.IsFinite(leeway) && Size(excess) <= leeway);
}
