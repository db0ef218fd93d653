using System.Text.Json;

namespace DueDateKernel.Files.Reading;

/// <summary>The fields of a job, which are also the columns of a table.</summary>
internal enum JobField
{
    Id,
    Duration,
    Release,
    After,
    Due,
    EarlinessCost,
    TardinessCost,
}

internal static class JobFields
{
    /// <summary>The names in JSON, in the order of <see cref="JobField"/>.</summary>
    public static IReadOnlyList<string> All { get; } =
        [.. Enum.GetNames<JobField>().Select(JsonNamingPolicy.CamelCase.ConvertName)];

    public static string Name(this JobField field) => All[(int)field];

    public static bool IsTime(this JobField field) => field is JobField.Duration or JobField.Release or JobField.Due;

    public static bool IsNumber(this JobField field) => field is not (JobField.Id or JobField.After);

    /// <summary>Names one value of one job in a message.</summary>
    public static string Of(this JobField field, string? id, int index) =>
        $"{field.Name()} of job {InputException.Quote(id ?? DefaultId(index))}";

    public static string DefaultId(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Sets a number, which was written as <paramref name="text"/>. Only a due date may be negative.</summary>
    public static Job<T> With<T>(this Job<T> job, JobField field, T value, ReadOnlySpan<char> text)
        where T : struct, INumber<T> => field switch
        {
            JobField.Duration => job with { Duration = NumberText.NotNegative(value, text) },
            JobField.Release => job with { Release = NumberText.NotNegative(value, text) },
            JobField.EarlinessCost => job with { EarlinessCost = NumberText.NotNegative(value, text) },
            JobField.TardinessCost => job with { TardinessCost = NumberText.NotNegative(value, text) },
            _ => job with { Due = value },
        };
}
