namespace DueDateKernel.Files;

/// <summary>What stands before the decimals in the numbers of a table. It settles <c>1,234</c>.</summary>
public enum DecimalMark
{
    /// <summary>As in <c>1,234.5</c>.</summary>
    Point,

    /// <summary>As in <c>1.234,5</c>.</summary>
    Comma,
}
