namespace DueDateKernel.Generators.Writing;

/// <summary>The parameters of the methods of a declared class.</summary>
internal static class DeclaredInputs
{
    public static readonly Input Calendar = new("~WorkingCalendar", "calendar", "Turns the jobs' times into numbers, and back.");

    public static readonly Input Dates = new(
        "~Span<~JobDates>", "dates", "Receives the dates of each position of the schedule, unless it is empty.");

    /// <summary>The data of a problem of the class. A cost type takes the place of what its overload does not take.</summary>
    public static IEnumerable<Input> OfClass(Shape shape, NumberSpec number, CostBinding? cost) => cost is null
        ? Inputs.Of(shape, number)
        : Inputs.Of(shape, number)
            .Where(input => input.Setting is { } setting ? cost.Method.Takes(setting) : cost.Method.Takes(input.Name))
            .Append(new(cost.Type, cost.Parameter, $"Your own cost function, an <c>{cost.Interface}</c>."));

    public static IEnumerable<Input> OfClass(Declaration declaration) =>
        OfClass(declaration.Shape, declaration.Number, declaration.Cost);

    /// <summary>Those of <c>Solve</c> or <c>Front</c> on spans. It asks for no cost on which it does not depend.</summary>
    public static Input[] ForSpans(Declaration declaration, SolverMethod method)
    {
        string t = declaration.Number.Name;
        List<Input> inputs =
        [
            .. OfClass(declaration.Shape, declaration.Number, method.IsFront() ? null : declaration.Cost)
                .Where(input => input.Setting is not { } setting || method.Takes(setting)),
        ];
        Input[] optional = [.. inputs.Where(input => input.Default is not null)];
        inputs.RemoveAll(optional.Contains);
        inputs.Add(method.IsFront()
            ? new($"~Span<~FrontPoint<{t}>>", "front", "Receives the points. It needs room for one for each job.")
            : new(
                $"~ScheduleSpans<{t}>",
                "schedule",
                $"Receives the schedule{(declaration.Shape.HasPieces ? ". It needs room for pieces" : "")}."));
        if (declaration.TakesWorkspace)
        {
            inputs.Add(new($"~Scratch<{t}>", "workspace", "Scratch memory. With a warm one nothing is allocated."));
        }

        if (method.Takes("options"))
        {
            inputs.Add(new($"~SearchOptions<{t}>?", "options", "How long to search.", "null"));
        }

        return [.. inputs, .. optional];
    }

    /// <summary>Those of an overload on spans, with the jobs in place of what their members supply.</summary>
    /// <param name="job">The job type.</param>
    /// <param name="inputs">The parameters of the overload on spans.</param>
    /// <param name="writesSchedule">Whether the schedule is an output, which a job type with dates also gets in dates.</param>
    public static Input[] ForJobs(JobBinding job, Input[] inputs, bool writesSchedule) =>
    [
        new($"~ReadOnlySpan<{job.Type}>", "jobs", "The jobs. Schedules and arcs call each by its index here."),
        .. job.IsDated ? [Calendar] : Array.Empty<Input>(),
        .. inputs.Where(input => !job.Columns.Any(column => column.Supplies(input.Name)))
            .SelectMany(input => job.IsDated && writesSchedule && input.Name == "schedule" ? [input, Dates] : new[] { input }),
    ];

    public static bool IsFront(this SolverMethod method) => method.Name == "Front";

    /// <summary>The name of the generated method that calls it.</summary>
    public static string DeclaredName(this SolverMethod method) => method.IsFront() ? "Front" : "Solve";
}
