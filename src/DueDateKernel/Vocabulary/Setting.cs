using static DueDateKernel.Objective;

namespace DueDateKernel.Vocabulary;

/// <summary>
/// The fields of a request beside its jobs, each named as the property that holds it. The numbers come first, in the order
/// in which solvers take them.
/// </summary>
internal enum Setting
{
    EarlinessCost,
    TardinessCost,
    TardyJobCost,
    DueDateCost,
    KCost,
    KSquaredCost,
    QCost,
    QSquaredCost,
    CCost,
    CMax,
    Eta,
    WindowCost,
    FreeLeadTime,
    Setup,
    SetupCost,
    Buffer,
    Rule,
    Objective,
    Preemption,
    KeepOrder,
    FromRelease,
    NonNegativeQ,
    Start,
    TimeZone,
    Unit,
    Shifts,
    Closed,
    Open,
    DayLength,
}

/// <summary>The one description of each setting. JSON, options, checks, the schema and the docs' tables all run on it.</summary>
internal static class Settings
{
    /// <summary>The settings, in the order in which they are written and shown.</summary>
    public static IReadOnlyList<SettingInfo> All { get; } =
    [
        new(Setting.Rule, ValueKind.Choice, "How a job of duration p and release r gets its due date")
        {
            Choices = [.. DueDateRules.All.Select(rule => (rule.Name, rule.Help))],
        },
        new(Setting.Objective, ValueKind.Choice, "What to minimise")
        {
            Choices = [.. Objectives.All.Select(objective => (objective.Name, objective.Help))],
        },
        new(Setting.EarlinessCost, ValueKind.Number, "The cost of a unit of earliness")
        {
            Default = 1,
            IsUsedBy = (_, objective) => objective.Info().PricesEarliness,
        },
        new(Setting.TardinessCost, ValueKind.Number, "The cost of a unit of tardiness")
        {
            Default = 1,
            IsUsedBy = (_, objective) => objective.Info().PricesTardiness,
        },
        new(Setting.TardyJobCost, ValueKind.Number, "The cost of a tardy job, however late it is")
        {
            Default = 1,
            IsUsedBy = (_, objective) => objective == TardyJobs,
        },
        new(Setting.DueDateCost, ValueKind.Number, "The cost of a unit of the due date, paid once for each job")
        {
            IsUsedBy = (rule, _) => rule is Rule.Con or Rule.Dif,
        },
        new(Setting.KCost, ValueKind.Number, "The cost of k")
        {
            IsUsedBy = (rule, objective) => rule.Has(Parameter.K) && objective != MaxDeviation,
        },
        new(Setting.KSquaredCost, ValueKind.Number, "The cost of k²")
        {
            IsUsedBy = (rule, objective) => rule.Has(Parameter.K) && objective == MaxTardiness,
        },
        new(Setting.QCost, ValueKind.Number, "The cost of q")
        {
            IsUsedBy = (rule, objective) => rule.Has(Parameter.Q) && objective != MaxDeviation,
        },
        new(Setting.QSquaredCost, ValueKind.Number, "The cost of q²")
        {
            IsUsedBy = (rule, objective) => rule.Has(Parameter.Q) && objective == MaxTardiness,
        },
        new(Setting.CCost, ValueKind.Number, "The cost of the exponent c") { IsUsedBy = (rule, _) => rule.Has(Parameter.C) },
        new(Setting.CMax, ValueKind.Number, "The largest exponent c")
        {
            Default = 4,
            Least = 1,
            IsUsedBy = (rule, _) => rule.Has(Parameter.C),
        },
        new(Setting.Eta, ValueKind.Number, "The rate η at which the cost of earliness grows")
        {
            Default = null,
            IsPositive = true,
            Feature = ProblemFeatures.Exponential,
            IsUsedBy = (_, objective) => objective == Earliness,
        },
        new(Setting.WindowCost, ValueKind.Number, "The cost of a unit of the window's width, paid once for each job")
        {
            Default = null,
            Feature = ProblemFeatures.ChosenWindow,
            IsUsedBy = (rule, objective) => rule is Rule.Con or Rule.Slk && objective == EarlinessTardiness,
        },
        new(Setting.FreeLeadTime, ValueKind.Duration, "How long after its release a job may be due at no cost")
        {
            IsUsedBy = (rule, _) => rule == Rule.Dif,
        },
        new(Setting.Setup, ValueKind.Duration, "The set-up before a job, where nothing else gives one") { IsOfShop = true },
        new(Setting.SetupCost, ValueKind.Number, "The cost of a unit of set-up time")
        {
            IsOfShop = true,
            IsUsedBy = (_, objective) => !objective.IsMaximum(),
        },
        new(Setting.Preemption, ValueKind.Switch, "Jobs may be interrupted and resumed") { Feature = ProblemFeatures.Preemption },
        new(Setting.KeepOrder, ValueKind.Switch, "Jobs run in the order of the file") { Feature = ProblemFeatures.FixedOrder },
        new(Setting.FromRelease, ValueKind.Switch, "A due date is counted from the job's release")
        {
            Feature = ProblemFeatures.FromRelease,
            IsUsedBy = (rule, _) => rule is Rule.Twk or Rule.Ppw,
        },
        new(Setting.NonNegativeQ, ValueKind.Switch, "The slack q may not be negative")
        {
            Feature = ProblemFeatures.NonNegativeQ,
            IsUsedBy = (rule, objective) => rule.Has(Parameter.Q) && objective == MaxDeviation,
        },
        new(Setting.Buffer, ValueKind.Duration, "The safety margin that a quote adds to the earliest date, such as 1d")
        {
            IsForQuotes = true,
        },
        new(Setting.Start, ValueKind.Text, "When the plan begins, such as 2027-03-25T08:00, 2027-03-25, today or now")
        {
            IsOfCalendar = true,
        },
        new(Setting.TimeZone, ValueKind.Text, "The IANA zone of local times, such as Europe/Berlin, if it is not UTC")
        {
            IsOfCalendar = true,
        },
        new(Setting.Unit, ValueKind.Text, "What times count: seconds, minutes, hours, days or weeks") { IsOfCalendar = true },
        new(Setting.Shifts, ValueKind.Text, "When the shop is open, such as Mon-Fri 07:30-12:00,12:45-16:15; Sat 08:00-12:00")
        {
            IsOfCalendar = true,
        },
        new(Setting.Closed, ValueKind.List, "Closed days or hours, such as 2027-03-29 or 2027-12-24T12:00..2028-01-03T06:00")
        {
            IsOfCalendar = true,
        },
        new(Setting.Open, ValueKind.List, "Hours beyond the shifts, such as 2027-03-06T08:00..2027-03-06T12:00")
        {
            IsOfCalendar = true,
        },
        new(Setting.DayLength, ValueKind.Text, "The hours of a working day, such as 7:30, where the shifts' days differ")
        {
            IsOfCalendar = true,
        },
    ];

    /// <summary>The numbers that a solver may take, and that a declaration may fix.</summary>
    public static IReadOnlyList<Setting> OfSolvers { get; } =
        [.. All.Where(row => row.Kind.IsNumber() && !row.IsForQuotes && !row.IsOfShop).Select(row => row.Id)];

    private static SettingInfo[] ById { get; } = [.. All.OrderBy(setting => setting.Id)];

    public static SettingInfo Info(this Setting setting) => ById[(int)setting];
}
