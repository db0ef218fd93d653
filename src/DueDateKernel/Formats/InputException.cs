using DueDateKernel.Formats;

namespace DueDateKernel;

/// <summary>A file or a JSON text that cannot be read. The message gives the place and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(Fault fault, string cause, Place? place = null)
        : this(Spelling.Of(fault), cause, place)
    {
    }

    /// <summary>Passes on a refusal by the library.</summary>
    internal InputException(ErrorCode code, string cause, Place? place)
        : this(Spelling.Of(code), cause, place)
    {
    }

    /// <summary>Refuses an input for its warnings. The code is that of the first.</summary>
    internal InputException(IReadOnlyList<PlanWarning> warnings, Place place)
        : this(
            Spelling.Of(warnings[0].Code),
            "--strict allows no warning. "
                + string.Join(' ', warnings.Select(warning => $"{warning.Message} [{Spelling.Of(warning.Code)}]")),
            place)
    {
    }

    private InputException(string code, string cause, Place? place)
        : base(place is null ? cause : $"{place}: {cause}")
    {
        Code = code;
        Place = place;
        Cause = cause;
    }

    /// <summary>The cause as an answer in JSON names it, such as <c>unknown-field</c>.</summary>
    public string Code { get; }

    /// <summary>The line or the row of the fault, from 1; 0 if it concerns the whole.</summary>
    public long Line => Place?.Line ?? 0;

    /// <summary>The column of the fault, from 1; 0 if it concerns the whole line.</summary>
    public int Column => Place?.Column ?? 0;

    /// <summary>The message without the place.</summary>
    internal string Cause { get; }

    /// <summary>Where the fault is. What parses a single value leaves this to its caller.</summary>
    internal Place? Place { get; }

    /// <summary>Quotes a piece of the input for a message, shortened if it is long.</summary>
    internal static string Quote(ReadOnlySpan<char> text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..57]}...'";

    internal static string QuoteAll(IEnumerable<string> texts) => string.Join(", ", texts.Select(text => Quote(text)));

    /// <summary>The same error, with its place and what the value was meant to be.</summary>
    internal InputException At(Place? place, string? subject = null) =>
        new(Code, subject is null ? Cause : $"{subject}: {Cause}", place);
}
