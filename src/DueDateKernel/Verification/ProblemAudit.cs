using DueDateKernel.Numerics;

namespace DueDateKernel.Verification;

/// <summary>Refuses a problem that no schedule could be judged against.</summary>
internal static class ProblemAudit
{
    /// <summary>Refuses a number type, a rule or an objective that the definitions do not cover.</summary>
    public static void CheckKinds<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        if (NumberType<T>.Unfitness is { } unfitness)
        {
            throw new DueDateException(ErrorCode.UnsupportedNumberType, unfitness);
        }

        if (!Enum.IsDefined(problem.Rule) || !Enum.IsDefined(problem.Objective))
        {
            throw new DueDateException(
                ErrorCode.InvalidValue,
                $"The rule {problem.Rule} with the objective {problem.Objective} is not defined. Use members of the two enums.",
                nameof(problem));
        }
    }

    /// <summary>Returns the index of each job by its id.</summary>
    public static Dictionary<string, int> IndexJobs<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        (string, T?)[] settings =
        [
            ("earlinessCost", problem.EarlinessCost),
            ("tardinessCost", problem.TardinessCost),
            ("dueDateCost", problem.DueDateCost),
            ("kCost", problem.KCost),
            ("kSquaredCost", problem.KSquaredCost),
            ("qCost", problem.QCost),
            ("qSquaredCost", problem.QSquaredCost),
            ("cCost", problem.CCost),
            ("cMax", problem.CMax),
            ("eta", problem.Eta),
            ("tardyJobCost", problem.TardyJobCost),
            ("windowCost", problem.WindowCost),
            ("freeLeadTime", problem.FreeLeadTime),
            ("setup", problem.Setup),
            ("setupCost", problem.SetupCost),
        ];
        foreach ((string name, T? value) in settings)
        {
            if (IsOutOfRange(value))
            {
                throw new DueDateException(ErrorCode.InvalidValue, $"{name} must be finite and not negative.", name);
            }
        }

        Dictionary<string, int> indexOf = new(problem.Jobs.Count, StringComparer.Ordinal);
        for (int index = 0; index < problem.Jobs.Count; index++)
        {
            CheckValues(problem, index);
            if (!indexOf.TryAdd(problem.IdOf(index), index))
            {
                throw JobError(problem, index, ErrorCode.DuplicateId, "shares its id with another job");
            }
        }

        for (int index = 0; index < problem.Jobs.Count; index++)
        {
            if (problem.Jobs[index].After?.FirstOrDefault(id => !indexOf.ContainsKey(id)) is { } unknown)
            {
                throw JobError(problem, index, ErrorCode.UnknownJob, $"comes after '{unknown}', which is not a job");
            }
        }

        return indexOf;
    }

    public static bool IsOutOfRange<T>(T? value)
        where T : struct, INumber<T> => value is { } given && !(given >= T.Zero && T.IsFinite(given));

    public static DueDateException JobError<T>(Problem<T> problem, int job, ErrorCode code, string fault)
        where T : struct, INumber<T> =>
        new DueDateException(code, nameof(problem), [job], nameOf => $"Job {nameOf(job)} {fault}.").WithIds(problem.IdOf);

    private static void CheckValues<T>(Problem<T> problem, int index)
        where T : struct, INumber<T>
    {
        Job<T> job = problem.Jobs[index];
        string? field = IsOutOfRange<T>(job.Duration) ? "duration"
            : IsOutOfRange<T>(job.Release) ? "release"
            : IsOutOfRange(job.EarlinessCost) ? "earlinessCost"
            : IsOutOfRange(job.TardinessCost) ? "tardinessCost"
            : IsOutOfRange(job.TardyJobCost) ? "tardyJobCost"
            : IsOutOfRange(job.Setup) ? "setup"
            : null;
        if (field is not null)
        {
            throw JobError(problem, index, ErrorCode.InvalidValue, $"has a negative or non-finite {field}");
        }

        if (problem.Rule == Rule.Given && !(job.Due is { } given && T.IsFinite(given)))
        {
            throw JobError(problem, index, ErrorCode.MissingValue, "needs a finite due date under the rule 'given'");
        }

        if (job.Due is { } agreed && !T.IsFinite(agreed))
        {
            throw JobError(problem, index, ErrorCode.InvalidValue, "has a non-finite due date");
        }

        // A calendar takes a beginning before its start for 0, and a due date there for less.
        if (job.DueFrom is { } from && !(T.IsFinite(from) && from <= job.Due)
            && !(problem.Calendar is not null && T.IsZero(from) && job.Due is not null))
        {
            throw JobError(
                problem,
                index,
                job.Due is null ? ErrorCode.MissingValue : ErrorCode.InvalidValue,
                "has a dueFrom that is not finite, or that no due date follows");
        }
    }
}
