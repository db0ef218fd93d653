namespace DueDateKernel;

/// <summary>Solves any supported <see cref="Problem{T}"/>, with the most specific solver that its data allows.</summary>
/// <remarks>
/// The class follows from what the data really holds: releases that are all zero are no releases, and equal job costs are
/// one cost. Every call allocates its result. To solve without allocating, declare the class with
/// <see cref="DueDateProblemAttribute{T}"/>.
/// </remarks>
[DueDateDispatch]
public static partial class DueDates;
