namespace DueDateKernel.Files.Reading;

/// <summary>A problem as it was read, with the places that a later error can point to.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="PlaceOfJob">Where the job with an index stands.</param>
internal sealed record Request<T>(Problem<T> Problem, Place Place, Func<int, Place> PlaceOfJob)
    where T : struct, INumber<T>
{
    /// <summary>The unit of its times, if the input states one.</summary>
    public TimeUnit? Unit => Problem.Unit;

    /// <summary>The value that its rows share, if a table is read in groups.</summary>
    public string? Group { get; init; }

    /// <summary>The doubts about its input that stand.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; init; } = [];

    /// <summary>The table that it comes from, which is kept only for a quote.</summary>
    public Tables.Table? Source { get; init; }

    public string IdOf(int job) => Problem.IdOf(job);

    /// <summary>Calls the library on the problem, and turns its refusal into one that gives the place in the file.</summary>
    public TResult Ask<TResult>(Func<Problem<T>, TResult> question)
    {
        try
        {
            return question(Problem);
        }
        catch (DueDateException error)
        {
            string advice = error.Code switch
            {
                ErrorCode.UnsupportedNumberType => " Leave out --exact.",
                ErrorCode.UnsupportedProblem => " 'ddk problems' lists the classes.",
                ErrorCode.UnusedSetting when error.Jobs.Count > 0 => " In a table, --ignore-column leaves a column out.",
                ErrorCode.DuplicateId =>
                    " In a table, --column line=HEADER or --column operation=HEADER tells the rows of one order apart.",
                _ => "",
            };
            throw new InputException(
                error.Code, error.Message + advice, error.Jobs.Count > 0 ? PlaceOfJob(error.Jobs[^1]) : Place);
        }
        catch (OverflowException)
        {
            throw new InputException(Fault.Overflow, "A time or a cost is too large to be computed.", Place);
        }
    }
}
