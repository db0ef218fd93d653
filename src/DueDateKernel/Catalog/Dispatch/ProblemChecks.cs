using DueDateKernel.Primitives;

namespace DueDateKernel.Catalog;

/// <summary>Holds a problem against the vocabulary, so that no value is out of range and none is dropped in silence.</summary>
internal static class ProblemChecks
{
    private static readonly JobFieldInfo[] NumberFields = [.. JobFields.Numbers.Select(field => field.Info())];

    /// <summary>Refuses a problem whose list of jobs is <see langword="null"/>.</summary>
    public static IReadOnlyList<Job<T>> JobsOf<T>(Problem<T> problem)
        where T : struct, INumber<T> =>
        problem.Jobs ?? throw new DueDateException(ErrorCode.MissingValue, "jobs is missing.", "jobs");

    /// <summary>Refuses a setting that is outside its range.</summary>
    public static void CheckSettings<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        if (!problem.Rule.IsKnown() || !problem.Objective.IsKnown())
        {
            throw new DueDateException(
                ErrorCode.UnsupportedProblem,
                $"No solver covers the rule '{problem.Rule}' with the objective '{problem.Objective}'. Use the named members.",
                nameof(problem));
        }

        if (problem.Calendar is { } calendar && problem.Unit != calendar.Unit)
        {
            throw new DueDateException(
                ErrorCode.InvalidCalendar, $"unit is {problem.Unit}, but the calendar counts {calendar.Unit}. Leave unit out.",
                "unit");
        }

        for (uint left = problem.SettingsSet & SettingSets.Numbers; left != 0; left &= left - 1)
        {
            if (!ValueChecks.IsFiniteNonNegative(problem.Number(First(left))))
            {
                Require.Cost(problem.Number(First(left)), First(left).Info().Name);
            }
        }
    }

    /// <summary>Refuses the first number of a job that is outside the range of its field.</summary>
    public static void CheckJobs<T>(JobTable<T> jobs)
        where T : struct, INumber<T>
    {
        foreach (JobFieldInfo field in NumberFields)
        {
            ReadOnlySpan<T> values = jobs.Column(field.Id).Span;
            int job = values.IsEmpty ? -1
                : field.Kind.MayBeNegative() ? ValueChecks.IndexOfNonFinite(values)
                : ValueChecks.IndexOfNegativeOrNonFinite(values);
            if (job >= 0)
            {
                Require.ThrowJobValue(job, values[job], field.Noun, field.Name);
            }
        }
    }

    /// <summary>The features that the settings of a problem turn on.</summary>
    public static ProblemFeatures FeaturesOfSettings<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        ProblemFeatures features = ProblemFeatures.None;
        for (uint left = problem.SettingsSet & SettingSets.WithFeature; left != 0; left &= left - 1)
        {
            features |= First(left).Info().Feature;
        }

        return features;
    }

    /// <summary>The first setting or job field that a solve does not use, and that is neither zero nor its default.</summary>
    public static (string Name, int? Job)? FindUnused<T>(Problem<T> problem, JobTable<T>? jobs)
        where T : struct, INumber<T>
    {
        uint unused = ~SettingSets.UsedBy(problem.Rule, problem.Objective);
        for (uint left = problem.SettingsSet & unused; left != 0; left &= left - 1)
        {
            SettingInfo setting = First(left).Info();
            if (HasEffect(problem, setting))
            {
                return (setting.Name, null);
            }
        }

        if (jobs is null)
        {
            return null;
        }

        foreach (JobFieldInfo field in NumberFields)
        {
            if (!jobs.IsGiven(field.Id).IsEmpty
                && (field.IsForQuotes || (field.Overrides is { } setting && (setting.Bit() & unused) != 0)))
            {
                T standard = field.Overrides is { } overridden ? SettingValues<T>.Defaults[overridden] : T.Zero;
                if (jobs.Column(field.Id).Span.IndexOfAnyExcept(T.Zero, standard) is >= 0 and int job)
                {
                    return (field.Name, job);
                }
            }
        }

        return jobs.Texts(JobField.Order).IndexOfAnyExcept((string?)null) is >= 0 and int line
            ? (JobField.Order.Name(), line)
            : null;
    }

    /// <summary>Whether a setting is neither its default nor zero, so that ignoring it would drop something.</summary>
    public static bool HasEffect<T>(Problem<T> problem, SettingInfo setting)
        where T : struct, INumber<T> =>
        problem.IsSet(setting.Id) && !(setting.Kind.IsNumber() && T.IsZero(problem.Number(setting.Id)));

    private static Setting First(uint settings) => (Setting)BitOperations.TrailingZeroCount(settings);
}
