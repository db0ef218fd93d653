namespace DueDateKernel.Formats;

/// <summary>
/// Why the tool refuses its input. In kebab case these are error codes, beside those of <see cref="ErrorCode"/>.
/// </summary>
internal enum Fault
{
    InvalidOption,
    FileAccess,
    InvalidEncoding,
    InvalidSyntax,
    UnknownField,
    InvalidValue,
    MissingValue,
    Ambiguous,
    TooLarge,
    Overflow,
}
