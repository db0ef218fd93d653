namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the <c>Result</c> of a declared class.</summary>
internal static class ResultWriter
{
    /// <summary>The members of the result, each with the path to its value in a <c>Solution</c>.</summary>
    public static IEnumerable<(Input Member, string Path)> MembersOf(Declaration declaration)
    {
        (string t, Shape shape) = (declaration.Number.Name, declaration.Shape);
        yield return (new("~SolveStatus", "Status", "Whether the schedule is proved optimal."), "Status");
        yield return (new(t, "Objective", "The cost of the schedule, that of the parameters included."), "Objective");
        yield return (new(t, "LowerBound", "No schedule costs less."), "LowerBound");
        foreach (Parameter parameter in shape.ChosenParameters)
        {
            yield return (new(t, $"{parameter}", $"The {parameter.Info().Noun}."), $"Parameters.{parameter}");
        }

        if (shape is { Rule: Rule.Slk, Objective: Objective.MaxTardiness })
        {
            yield return (new($"~Interval<{t}>?", "OptimalQ", "Every q that is optimal with this schedule."), "OptimalQ");
        }

        if (shape.HasPieces)
        {
            yield return (new("int", "PieceCount", "How many pieces were written for interrupted jobs."), "PieceCount");
        }
    }

    public static void Write(CodeWriter code, Declaration declaration)
    {
        NumberSpec number = declaration.Number;
        Input[] members = [.. MembersOf(declaration).Select(pair => pair.Member)];
        code.Gap()
            .Doc("summary", "What <c>Solve</c> returns, beside the schedule that it writes.")
            .TypeParameterDoc(number)
            .Docs(members)
            .List(
                $"{number.Access} readonly record struct Result{number.TypeParameters}(",
                members.Select(member => $"{member}"),
                number.IsOpen ? ")" : ");")
            .Constraint(number, end: ";");
    }
}
