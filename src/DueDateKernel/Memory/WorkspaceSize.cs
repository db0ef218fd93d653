namespace DueDateKernel;

/// <summary>How much scratch memory a solve needs. Every solver gives it through <c>WorkspaceFor(jobCount)</c>.</summary>
/// <param name="Words">The count of 8-byte words, which hold indices and sort keys.</param>
/// <param name="Numbers">The count of values of the number type.</param>
public readonly record struct WorkspaceSize(long Words, long Numbers)
{
    /// <summary>Room for both at the same time.</summary>
    public static WorkspaceSize operator +(WorkspaceSize left, WorkspaceSize right) =>
        new(left.Words + right.Words, left.Numbers + right.Numbers);

    /// <summary>Room for either, one after the other.</summary>
    public static WorkspaceSize Max(WorkspaceSize left, WorkspaceSize right) =>
        new(Math.Max(left.Words, right.Words), Math.Max(left.Numbers, right.Numbers));

    internal static WorkspaceSize OfNumbers(int length, int spans = 1) => new(0, (long)length * spans);

    internal static WorkspaceSize OfWords(int length, int spans = 1) => new((long)length * spans, 0);

    internal static WorkspaceSize OfInts(int length, int spans = 1) => new((length + 1L) / 2 * spans, 0);
}
