namespace DueDateKernel.Formats;

/// <summary>Bad input: the only exception that a reader lets out. Its message gives the place and the cause.</summary>
internal sealed class InputException : Exception
{
    public InputException(Fault fault, string cause, Place? place = null)
        : this(Spelling.Of(fault), cause, place)
    {
    }

    /// <summary>Passes on a refusal by the library.</summary>
    public InputException(ErrorCode code, string cause, Place place)
        : this(Spelling.Of(code), cause, place)
    {
    }

    private InputException(string code, string cause, Place? place)
        : base(place is null ? cause : $"{place}: {cause}")
    {
        Code = code;
        Place = place;
        Cause = cause;
    }

    public string Code { get; }

    /// <summary>The message without the place.</summary>
    public string Cause { get; }

    /// <summary>Where the fault is. What parses a single value leaves this to its caller.</summary>
    public Place? Place { get; }

    /// <summary>The same error, with its place and what the value was meant to be.</summary>
    public InputException At(Place? place, string? subject = null) =>
        new(Code, subject is null ? Cause : $"{subject}: {Cause}", place);

    /// <summary>Quotes a piece of the input for a message, shortened if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..57]}...'";

    public static string QuoteAll(IEnumerable<string> texts) => string.Join(", ", texts.Select(text => Quote(text)));
}
