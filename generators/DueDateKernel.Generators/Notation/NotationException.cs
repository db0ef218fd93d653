namespace DueDateKernel.Generators.Notation;

/// <summary>A notation that does not parse. The message is a clause that says what to write instead.</summary>
internal sealed class NotationException(string message, int start, int length) : Exception(message)
{
    /// <summary>Where the fault begins in the notation.</summary>
    public int Start { get; } = start;

    public int Length { get; } = length;

    /// <summary>Whether the notation is well formed, but has a constant outside its range.</summary>
    public bool IsAboutConstant { get; set; }
}
