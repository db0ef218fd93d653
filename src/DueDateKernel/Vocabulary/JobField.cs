namespace DueDateKernel.Vocabulary;

/// <summary>
/// The fields of a job, each named as the property that holds it: the optional numbers, of which the usual ones come first,
/// then the duration, the texts and the lists.
/// </summary>
internal enum JobField
{
    Release,
    Due,
    EarlinessCost,
    TardinessCost,
    Requested,
    DueFrom,
    TardyJobCost,
    Setup,
    Duration,
    Id,
    Family,
    Order,
    After,
    Machines,
}

/// <summary>
/// The one description of each job field. JSON, columns, checks, the schema and the docs' tables all run on it.
/// </summary>
internal static class JobFields
{
    /// <summary>How many fields stand before <see cref="JobField.Duration"/>.</summary>
    public const int OptionalNumbers = (int)JobField.Duration;

    /// <summary>The fields, in the order in which they are written and shown.</summary>
    public static IReadOnlyList<JobFieldInfo> All { get; } =
    [
        new(JobField.Id, ValueKind.Text, "Its name") { Fallback = "its number, from 1" },
        new(JobField.Duration, ValueKind.Duration, "The machine time that it needs"),
        new(JobField.Release, ValueKind.Beginning, "The earliest time at which it may start") { Fallback = "0" },
        new(JobField.After, ValueKind.List, "The ids of the jobs that must end before it starts"),
        new(JobField.Due, ValueKind.Deadline, "Its agreed due date, which it keeps under any rule") { Noun = "due date" },
        new(JobField.Requested, ValueKind.Deadline, "The date that the customer asks for") { IsForQuotes = true },
        new(JobField.EarlinessCost, ValueKind.Number, "Its own cost of a unit of earliness")
        {
            Overrides = Setting.EarlinessCost,
        },
        new(JobField.TardinessCost, ValueKind.Number, "Its own cost of a unit of tardiness")
        {
            Overrides = Setting.TardinessCost,
        },
        new(JobField.TardyJobCost, ValueKind.Number, "Its own cost of being tardy at all")
        {
            Overrides = Setting.TardyJobCost,
        },
        new(JobField.DueFrom, ValueKind.Opening, "The beginning of its agreed window, from which it is not early"),
        new(JobField.Machines, ValueKind.List, "The ids of the machines that may take it, if not all may") { IsOfShop = true },
        new(JobField.Family, ValueKind.Text, "Its family, within which a machine needs no set-up") { IsOfShop = true },
        new(JobField.Setup, ValueKind.Duration, "The set-up before it, where the table of set-ups has no entry")
        {
            Overrides = Setting.Setup,
            IsOfShop = true,
        },
        new(JobField.Order, ValueKind.Text, "The order of which it is a line. New lines of one order share one date")
        {
            IsForQuotes = true,
        },
    ];

    /// <summary>The fields that hold numbers.</summary>
    public static IReadOnlyList<JobField> Numbers { get; } =
        [.. All.Where(info => info.Kind.IsNumber()).Select(info => info.Id)];

    /// <summary>The names in JSON, in the order of <see cref="All"/>.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. All.Select(info => info.Name)];

    private static JobFieldInfo[] ById { get; } = [.. All.OrderBy(info => info.Id)];

    public static JobFieldInfo Info(this JobField field) => ById[(int)field];

    public static string Name(this JobField field) => field.Info().Name;

    /// <summary>Its place in <see cref="All"/>, where the id and the duration come first.</summary>
    public static int Position(this JobField field) => All.TakeWhile(info => info.Id != field).Count();

    public static bool IsTime(this JobField field) => field.Info().Kind.IsTime();

    public static bool IsNumber(this JobField field) => field.Info().Kind.IsNumber();

    /// <summary>What a job without an id is called.</summary>
    public static string DefaultId(int index) => (index + 1).ToString(System.Globalization.CultureInfo.InvariantCulture);
}
