using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>Gives a request from any kind of file the machines and the set-ups that the options state.</summary>
internal static class ShopFiles
{
    public static Request<T> ApplyTo<T>(Request<T> request, ReadOptions options)
        where T : struct, INumber<T>
    {
        if (options is { Machines: null, Setups: null })
        {
            return request;
        }

        Problem<T> problem = request.Problem;
        CalendarSettings calendar =
            problem.Calendar is null ? options.Calendar : new(CalendarSettings.Of(problem.Calendar, problem.Unit));
        TimeScale scale = new(problem.Unit, calendar);
        problem = problem with
        {
            Machines = options.Machines?.In<T>(scale, FamiliesOf(options)) ?? problem.Machines,
            Setups = options.Setups?.In<T>(scale) ?? problem.Setups,
        };
        if (options.Setups is not { } matrix)
        {
            return request with { Problem = problem };
        }

        if (matrix.HasPlainNumbers && problem.Unit is { } unit)
        {
            options.Notice(
                matrix.Place,
                $"Its plain numbers are read as {Spelling.Of(unit)}. For another unit, put it in the first cell, as (min).");
        }

        return request with { Problem = problem, Warnings = [.. request.Warnings, .. DoubtHoles(problem, matrix, options)] };
    }

    /// <summary>The families as the options' files spell them.</summary>
    public static Names FamiliesOf(ReadOptions options) =>
        new([.. options.Setups?.Families.All ?? [], .. options.Machines?.Families ?? []]);

    // A hole falls back on the job's own set-up, or the request's. Where there is neither, 0 would be a guess.
    private static IEnumerable<PlanWarning> DoubtHoles<T>(Problem<T> problem, SetupMatrix matrix, ReadOptions options)
        where T : struct, INumber<T>
    {
        if (problem.IsSet(Setting.Setup) || options.Calendar[Setting.Setup] is not null)
        {
            return [];
        }

        string[] ofJobs = [.. problem.Jobs.Select(job => job.Family).OfType<string>().Distinct()];
        string[] before = [.. ofJobs.Union((problem.Machines ?? []).Select(machine => machine.Family).OfType<string>())];
        IEnumerable<string> holes =
            from next in problem.Jobs.Where(job => job.Setup is null).Select(job => job.Family).Distinct()
            from last in next is null ? [""] : before
            where next is null || !matrix.Has(last, next)
            select next is null ? "before a job without a family" : $"from {Quote(last)} to {Quote(next)}";
        string remedy = ofJobs is [] ? "Name the jobs' families with --column family=HEADER" : "Fill it in";
        return holes.Take(1).Select(hole => new PlanWarning(
            WarningCode.MissingSetUp,
            $"{matrix.Place} has no set-up {hole}, so it is 0. {remedy}, or give the default with --setup, which may be 0."));
    }
}
