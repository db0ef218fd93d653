namespace DueDateKernel;

/// <summary>One job must end before another starts.</summary>
/// <param name="Before">The index of the job that goes first.</param>
/// <param name="After">The index of the job that waits for it.</param>
public readonly record struct Arc(int Before, int After);
