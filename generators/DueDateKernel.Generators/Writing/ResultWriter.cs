namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the <c>Result</c> of a declared class, and the <c>Verify</c> that checks one.</summary>
internal static class ResultWriter
{
    /// <summary>The members of the result, each with the path to its value in a <c>Solution</c>.</summary>
    public static IEnumerable<(Input Member, string Path)> MembersOf(Declaration declaration)
    {
        (string t, Shape shape) = (declaration.Number.Name, declaration.Shape);
        yield return (new("~SolveStatus", "Status", "Whether the schedule is proved optimal."), "Status");
        yield return (new(t, "Objective", "The cost of the schedule, that of the parameters included."), "Objective");
        yield return (new(t, "LowerBound", "No schedule costs less."), "LowerBound");
        foreach (string name in shape.Parameters)
        {
            string doc = name switch
            {
                "D" => "The common due date.",
                "K" => "The factor k.",
                "Q" => "The slack q.",
                _ => "The exponent c.",
            };
            yield return (new(t, name, doc), $"Parameters.{name}");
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

    public static void WriteResult(CodeWriter code, Declaration declaration)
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

    public static void WriteVerify(CodeWriter code, Declaration declaration)
    {
        (NumberSpec number, Shape shape, string t) = (declaration.Number, declaration.Shape, declaration.Number.Name);
        Input[] own = [.. Inputs.Of(shape, number)];
        Input[] inputs =
        [
            .. own.Where(input => input.Default is null),
            new($"Result{number.TypeParameters}", "result", "What <c>Solve</c> returned, or a claim from elsewhere."),
            new($"~ScheduleSpans<{t}>", "schedule", "The schedule that goes with it."),
            new($"{t}?", "tolerance", "The relative tolerance, in place of the verifier's default.", "null"),
            .. own.Where(input => input.Default is not null),
        ];

        WriteVerifyHeader(code, number, inputs, number.Access);
        code.Line($"~Problem<{t}> problem = new()").Open()
            .List(
                $"Jobs = ~Declared.Jobs<{t}>(",
                own.Where(IsColumn).Select((input, at) => at == 0 ? input.Name : $"{input.Name}: {input.Name}"),
                "),")
            .Line($"Rule = ~Rule.{shape.Rule},")
            .Line($"Objective = ~Objective.{shape.Objective},");
        static bool IsDefault(Cost cost) => cost is { IsZero: true, Setting: > Setting.TardinessCost };
        foreach (Cost cost in shape.Costs.Where(cost => cost.Kind != CostKind.PerJob && !IsDefault(cost)))
        {
            code.Line($"{cost.Setting} = {(cost.Kind == CostKind.Input ? cost.Name : Literals.Of(cost.Value, number))},");
        }

        const ProblemFeatures Flags =
            ProblemFeatures.Preemption | ProblemFeatures.FixedOrder | ProblemFeatures.FromRelease | ProblemFeatures.NonNegativeQ;
        foreach (ProblemFeatures flag in ClassRules.Each(shape.Features & Flags))
        {
            code.Line($"{(flag == ProblemFeatures.FixedOrder ? "KeepOrder" : flag)} = true,");
        }

        code.Close("};").Line($"~Solution<{t}> solution = new()").Open();
        foreach (string name in MembersOf(declaration).Select(pair => pair.Member.Name).Except(shape.Parameters))
        {
            code.Line($"{name} = result.{name},");
        }

        if (shape.Parameters.Length > 0)
        {
            code.Line(
                $"Parameters = new() {{ {string.Join(", ", shape.Parameters.Select(name => $"{name} = result.{name}"))} }},");
        }

        code.Close("};").Line("return ~Verifier.Verify(problem, solution, schedule, tolerance);").Close();
        if (declaration.Job is { } job)
        {
            WriteVerifyHeader(code, number, JobWriter.InputsOf(job, inputs), job.Access);
            JobWriter.WriteBody(
                code, job, number, "Verify", inputs, column => code.Line($"~Span<{t}> {column} = new {t}[jobs.Length];"));
        }
    }

    private static bool IsColumn(Input input) =>
        input.Setting is null || input.Type.StartsWith("~ReadOnlySpan", StringComparison.Ordinal);

    private static void WriteVerifyHeader(CodeWriter code, NumberSpec number, Input[] inputs, string access) => code.Gap()
        .Doc("summary", "Checks a result and its schedule against the definitions, with no code of the solver. It allocates.")
        .TypeParameterDoc(number)
        .Docs(inputs)
        .Doc("exception cref=\"~DueDateException\"", "The inputs themselves are malformed.")
        .List($"{access} static ~Verdict<{number.Name}> Verify{number.TypeParameters}(", inputs.Select(input => $"{input}"), ")")
        .Constraint(number)
        .Open();
}
