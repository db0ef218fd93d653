namespace DueDateKernel.Sequencing;

/// <summary>Finds the cheapest order of the other jobs, once the last job is fixed.</summary>
internal interface ISequencer<T>
    where T : struct, INumber<T>
{
    /// <summary>The best composite of all jobs but <paramref name="last"/>.</summary>
    Composite<T> Without(int last);

    /// <summary>Writes that order forwards in time, and <paramref name="last"/> after it.</summary>
    void WriteOrder(int last, Span<int> order);
}
