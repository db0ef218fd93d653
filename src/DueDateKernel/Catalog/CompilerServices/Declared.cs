using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace DueDateKernel.CompilerServices;

/// <summary>For the code that is generated for a declared class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Declared
{
    /// <summary>A whole number in any number type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Whole<T>(long value)
        where T : struct, INumber<T> => T.CreateChecked(value);

    /// <summary>A constant that is not whole.</summary>
    /// <exception cref="DueDateException">The number type is an integer type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Fraction<T>(long numerator, long denominator)
        where T : struct, INumber<T>
    {
        Require.Division<T>("a declared cost that is not whole");
        return T.CreateChecked(numerator) / T.CreateChecked(denominator);
    }

    /// <summary>Whether a value equals a constant that is not whole, as no value of an integer type does.</summary>
    public static bool IsFraction<T>(T? value, long numerator, long denominator)
        where T : struct, INumber<T> => !Numerics.NumberType<T>.IsInteger && value == Fraction<T>(numerator, denominator);

    /// <summary>Refuses more jobs than the class declares.</summary>
    /// <exception cref="DueDateException">There are too many.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireAtMost(int jobCount, int maxJobs)
    {
        if (jobCount > maxJobs)
        {
            ThrowTooMany(jobCount, maxJobs);
        }
    }

    /// <summary>Refuses another number of jobs than the class declares.</summary>
    /// <exception cref="DueDateException">There are too many or too few.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireExactly(int jobCount, int declared)
    {
        if (jobCount != declared)
        {
            ThrowOtherCount(jobCount, declared);
        }
    }

    /// <summary>The error for a job that is <see langword="null"/>.</summary>
    public static DueDateException NullJob(int index) =>
        new(ErrorCode.MissingValue, "jobs", [index], nameOf => $"Job {nameOf(index)} is null.");

    /// <summary>The inputs of a solver as the jobs of a <see cref="Problem{T}"/>. An empty span leaves its field unset.</summary>
    /// <exception cref="DueDateException">The inputs disagree on the number of jobs.</exception>
    public static Job<T>[] Jobs<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases = default,
        ReadOnlySpan<T> dueDates = default,
        PrecedenceGraph? precedence = null,
        ReadOnlySpan<T> earlinessCosts = default,
        ReadOnlySpan<T> tardinessCosts = default)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        Require.Length(precedence?.JobCount ?? count, count, nameof(precedence));
        Job<T>[] jobs = new Job<T>[count];
        for (int job = 0; job < count; job++)
        {
            jobs[job] = new(durations[job])
            {
                Release = At(releases, job, count) ?? T.Zero,
                Due = At(dueDates, job, count),
                EarlinessCost = At(earlinessCosts, job, count),
                TardinessCost = At(tardinessCosts, job, count),
                After = precedence is null ? null : Array.ConvertAll(precedence.Predecessors(job).ToArray(), JobFields.DefaultId),
            };
        }

        return jobs;
    }

    /// <summary>The same, when only some jobs have a due date.</summary>
    /// <exception cref="DueDateException">The inputs disagree on the number of jobs.</exception>
    public static Job<T>[] Jobs<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<bool> hasDueDate,
        ReadOnlySpan<T> dueDates,
        ReadOnlySpan<T> releases = default,
        PrecedenceGraph? precedence = null,
        ReadOnlySpan<T> earlinessCosts = default,
        ReadOnlySpan<T> tardinessCosts = default)
        where T : struct, INumber<T>
    {
        Job<T>[] jobs = Jobs(durations, releases, dueDates, precedence, earlinessCosts, tardinessCosts);
        for (int job = 0; job < jobs.Length; job++)
        {
            jobs[job] = At(hasDueDate, job, jobs.Length) is true ? jobs[job] : jobs[job] with { Due = null };
        }

        return jobs;
    }

    /// <summary>A problem with the further inputs of a solver. An empty span or no shop leaves its fields unset.</summary>
    /// <exception cref="DueDateException">The inputs disagree on the number of jobs.</exception>
    public static Problem<T> With<T>(
        Problem<T> problem, ReadOnlySpan<T> dueFroms = default, ReadOnlySpan<T> tardyJobCosts = default, Shop<T>? shop = null)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        Job<T>[] jobs = [.. problem.Jobs];
        Require.Length(shop?.JobCount ?? jobs.Length, jobs.Length, nameof(shop));
        for (int job = 0; job < jobs.Length; job++)
        {
            jobs[job] = jobs[job] with
            {
                DueFrom = jobs[job].Due is null ? null : At(dueFroms, job, jobs.Length),
                TardyJobCost = At(tardyJobCosts, job, jobs.Length),
                Family = shop?.Families.NameOf(shop.FamilyOf(job)),
                Setup = shop?.OwnSetup(job),
                Machines = shop is null ? null : Array.ConvertAll(shop.MachinesOf(job).ToArray(), each => shop.Machines[each].Id),
            };
        }

        return problem with
        {
            Jobs = jobs,
            Machines = shop?.Machines.ToArray(),
            Setups = shop is null ? null : Array.ConvertAll(shop.Table.Entries.ToArray(), entry =>
                new Changeover<T>(shop.Families.NameOf(entry.From)!, shop.Families.NameOf(entry.To)!, entry.Time)),
            SetupCost = shop?.SetupCost ?? T.Zero,
        };
    }

    private static T? At<T>(
        ReadOnlySpan<T> values, int job, int count, [CallerArgumentExpression(nameof(values))] string name = "")
        where T : struct
    {
        if (values.IsEmpty)
        {
            return null;
        }

        Require.Length(values.Length, count, name);
        return values[job];
    }

    [DoesNotReturn]
    private static void ThrowOtherCount(int jobCount, int declared) => throw new DueDateException(
        ErrorCode.LengthMismatch,
        $"There are {jobCount} jobs, but the class is declared with JobCount = {declared}. Declare MaxJobs to allow fewer.",
        "durations");

    [DoesNotReturn]
    private static void ThrowTooMany(int jobCount, int maxJobs) => throw new DueDateException(
        ErrorCode.TooLarge, $"There are {jobCount} jobs, but the class is declared with MaxJobs = {maxJobs}.", "durations");
}
