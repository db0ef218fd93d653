namespace DueDateKernel.Formats;

/// <summary>What all readers do with one field of one job.</summary>
internal static class FieldText
{
    /// <summary>Names the value in a message.</summary>
    public static string Of(this JobField field, string? id, int index) =>
        $"{field.Name()} of job {InputException.Quote(id ?? JobFields.DefaultId(index))}";

    /// <summary>Refuses a number, written as <paramref name="text"/>, that is outside the range of its field.</summary>
    public static T InRange<T>(this JobField field, T value, ReadOnlySpan<char> text)
        where T : struct, INumber<T> =>
        value >= T.Zero || field.Info().Kind.MayBeNegative() ? value : NumberText.NotNegative(value, text);

    /// <summary>Sets a number that is in range.</summary>
    public static Job<T> With<T>(this Job<T> job, JobField field, T value, ReadOnlySpan<char> text)
        where T : struct, INumber<T> => job.With(field, field.InRange(value, text));
}
