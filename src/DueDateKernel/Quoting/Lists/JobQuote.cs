namespace DueDateKernel;

/// <summary>The promise that <see cref="DueDates.Quote"/> has made to one job.</summary>
/// <param name="Job">The job's index in the problem.</param>
/// <param name="Id">Its id.</param>
/// <param name="Due">The promise: the earliest date plus the buffer, or the requested date if that is later.</param>
/// <param name="Earliest">When it could end at its turn, without breaking a promise.</param>
/// <param name="LowerBound">No schedule that kept those promises could end it sooner.</param>
/// <param name="LimitedBy">The id of the job whose promise held it back, if one did.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct JobQuote<T>(int Job, string Id, T Due, T Earliest, T LowerBound, string? LimitedBy)
    where T : struct, INumber<T>;
