namespace DueDateKernel.Vocabulary;

/// <summary>
/// Sets of settings as one bit for each, worked out once from the table, so that a small solve need not walk it.
/// </summary>
internal static class SettingSets
{
    public static readonly uint Numbers = Where(setting => setting.Kind.IsNumber());

    public static readonly uint WithFeature = Where(setting => setting.Feature != ProblemFeatures.None);

    private static readonly uint[][] Used = Array.ConvertAll(
        DueDateRules.All,
        rule => Array.ConvertAll(
            Objectives.All, objective => Where(setting => !setting.IsForQuotes && setting.IsUsedBy(rule.Id, objective.Id))));

    public static uint Bit(this Setting setting) => 1u << (int)setting;

    /// <summary>The settings that a solve under a rule and an objective uses.</summary>
    public static uint UsedBy(Rule rule, Objective objective) => Used[(int)rule][(int)objective];

    private static uint Where(Func<SettingInfo, bool> isIn)
    {
        uint set = 0;
        foreach (SettingInfo setting in Settings.All)
        {
            set |= isIn(setting) ? setting.Id.Bit() : 0;
        }

        return set;
    }
}
