using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Options;

/// <summary>What the user has said that a column holds. With neither a field nor a role, the column is left out.</summary>
/// <param name="Text">A header, or for a number a formula over headers.</param>
/// <param name="Field">The job field that it feeds.</param>
/// <param name="Role">What else it is for.</param>
internal sealed record ColumnChoice(string Text, JobField? Field = null, ColumnRole? Role = null)
{
    private static readonly (string Name, ColumnRole Role)[] Roles =
    [
        ("order", ColumnRole.Order),
        ("line", ColumnRole.Line),
        ("operation", ColumnRole.Operation),
        ("unit", ColumnRole.TimeUnit),
    ];

    /// <summary>Whether a table may lack the column, as it may one that a profile only leaves out.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Reads <c>duration=Machine hours</c>.</summary>
    public static ColumnChoice Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [string name, [_, ..] source])
        {
            foreach ((_, ColumnRole role) in Roles.Where(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                return new(source, Role: role);
            }

            if ((Spelling.Find<JobField>(name) ?? (name == "machine" ? JobField.Machines : null)) is { } field)
            {
                return new(source, field);
            }
        }

        throw new InputException(
            Fault.InvalidOption,
            $"{InputException.Quote(text)} is not FIELD=HEADER. "
            + $"The fields are {string.Join(", ", JobFields.Names.Union(Roles.Select(role => role.Name)))}.");
    }

    /// <summary>Whether it names a header, as it is or in the brackets of a formula.</summary>
    public bool Names(string header) =>
        ColumnNames.AreSame(Text, header) || (Text is ['[', .. var inner, ']'] && ColumnNames.AreSame(inner, header));

    /// <summary>Whether the two cannot both hold, because they are about one column or one field.</summary>
    public bool Rivals(ColumnChoice other) =>
        Names(other.Text) || ((Field, Role) != (null, null) && (Field, Role) == (other.Field, other.Role));
}
