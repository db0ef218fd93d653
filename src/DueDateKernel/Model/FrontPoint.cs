namespace DueDateKernel;

/// <summary>One point of the trade-off between the slack q and the earliness cost F.</summary>
/// <param name="Q">The slack.</param>
/// <param name="Earliness">The least earliness cost F with that slack, without the cost of q.</param>
/// <param name="LastJob">The index of the job that runs last.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct FrontPoint<T>(T Q, T Earliness, int LastJob)
    where T : struct, INumber<T>;
