namespace DueDateKernel.Catalog;

/// <summary>Checks the settings of a problem, so that none is out of range and none is dropped in silence.</summary>
internal static class Settings
{
    public static void CheckValues<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        for (Setting setting = 0; setting <= Setting.Eta; setting++)
        {
            T value = ValueOf(problem, setting);
            if (!Primitives.ValueChecks.IsFiniteNonNegative(value))
            {
                Require.Cost(value, NameOf(setting));
            }
        }
    }

    /// <summary>The first setting or job field that the problem does not use, and that is neither zero nor its default.</summary>
    public static (string Name, int? Job)? FindUnused<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        Problem<T> defaults = new() { Jobs = [] };
        bool IsUnused(Setting setting, T? value) => value is { } set
            && !T.IsZero(set) && set != ValueOf(defaults, setting) && !ClassRules.Uses(problem.Rule, problem.Objective, setting);

        for (Setting setting = 0; setting <= Setting.Eta; setting++)
        {
            if (IsUnused(setting, ValueOf(problem, setting)))
            {
                return (NameOf(setting), null);
            }
        }

        ProblemFeatures meaningless = ClassRules.Meaningless(problem.Rule, problem.Objective);
        if (problem.FromRelease && meaningless.HasFlag(ProblemFeatures.FromRelease))
        {
            return ("fromRelease", null);
        }

        if (problem.NonNegativeQ && meaningless.HasFlag(ProblemFeatures.NonNegativeQ))
        {
            return ("nonNegativeQ", null);
        }

        for (int index = 0; index < problem.Jobs.Count; index++)
        {
            Job<T> job = problem.Jobs[index];
            string? field = IsUnused(Setting.EarlinessCost, job.EarlinessCost) ? NameOf(Setting.EarlinessCost)
                : IsUnused(Setting.TardinessCost, job.TardinessCost) ? NameOf(Setting.TardinessCost)
                : problem.Rule != Rule.Given && job.Due is { } due && !T.IsZero(due) ? "due"
                : null;
            if (field is not null)
            {
                return (field, index);
            }
        }

        return null;
    }

    private static string NameOf(Setting setting) => ClassRules.CamelCase(setting.ToString());

    private static T ValueOf<T>(Problem<T> problem, Setting setting)
        where T : struct, INumber<T> => setting switch
        {
            Setting.EarlinessCost => problem.EarlinessCost,
            Setting.TardinessCost => problem.TardinessCost,
            Setting.DueDateCost => problem.DueDateCost,
            Setting.KCost => problem.KCost,
            Setting.KSquaredCost => problem.KSquaredCost,
            Setting.QCost => problem.QCost,
            Setting.QSquaredCost => problem.QSquaredCost,
            Setting.CCost => problem.CCost,
            Setting.CMax => problem.CMax,
            _ => problem.Eta ?? T.Zero,
        };
}
