namespace DueDateKernel.Formats;

/// <summary>
/// Why an input is refused. In kebab case these are error codes, beside those of <see cref="ErrorCode"/>.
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
