
namespace DueDateKernel.Quoting;

/// <summary>
/// Decides whether the orders of a <see cref="SequencingProblem{T}"/> can meet deadlines, which is strongly NP-hard.
/// </summary>
internal interface IDeadlineSearch<T>
    where T : struct, INumber<T>
{
    /// <summary>Returns a schedule that meets them, or else whether it is proved that none does.</summary>
    (Assignment[]? Schedule, bool IsImpossible) Meet(T[] deadlines, Budget budget);
}
