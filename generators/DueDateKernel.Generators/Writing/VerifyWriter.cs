namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the <c>Verify</c> of a declared class, which restates its arguments for the verifier.</summary>
internal static class VerifyWriter
{
    // The inputs that Declared.With adds to a problem.
    private static readonly string[] Further = [JobField.DueFrom.InputName(), JobField.TardyJobCost.InputName(), "shop"];

    public static void Write(CodeWriter code, Declaration declaration)
    {
        (NumberSpec number, string t) = (declaration.Number, declaration.Number.Name);
        Input[] own = [.. DeclaredInputs.OfClass(declaration)];
        Input[] inputs =
        [
            .. own.Where(input => input.Default is null),
            new($"Result{number.TypeParameters}", "result", "What <c>Solve</c> returned, or a claim from elsewhere."),
            new($"~ScheduleSpans<{t}>", "schedule", "The schedule that goes with it."),
            new($"{t}?", "tolerance", "The relative tolerance, in place of the verifier's default.", "null"),
            .. own.Where(input => input.Default is not null),
        ];

        WriteHeader(code, declaration, inputs, number.Access);
        WriteProblem(code, declaration, own);
        WriteSolution(code, declaration);
        const string Arguments = "problem, solution, schedule, tolerance";
        code.Line(declaration.Cost is { } cost
            ? $"return ~OwnCosts.Verify{cost.Interface[1..]}({Arguments}, {cost.Parameter});"
            : $"return ~Verifier.Verify({Arguments});").Close();
        if (declaration.Job is { } job)
        {
            WriteHeader(code, declaration, DeclaredInputs.ForJobs(job, inputs, writesSchedule: false), job.Access);
            JobWriter jobs = new(code, job, number);
            jobs.WriteCopy(column => code.Line($"~Span<{t}> {column} = new {t}[jobs.Length];"));
            jobs.WriteCall("return", "Verify", inputs);
            code.Close();
        }
    }

    private static void WriteProblem(CodeWriter code, Declaration declaration, Input[] inputs)
    {
        (NumberSpec number, Shape shape) = (declaration.Number, declaration.Shape);
        IEnumerable<string> columns = inputs.Select(input => input.Name)
            .Where(name => name is "precedence" or JobColumn.Presence || JobInputs.FieldOf(name) is not null)
            .Except(Further)
            .Select((name, at) => at == 0 ? name : $"{name}: {name}");
        code.Line($"~Problem<{number.Name}> problem = new()").Open()
            .List($"Jobs = ~Declared.Jobs<{number.Name}>(", columns, "),")
            .Line($"Rule = ~Rule.{shape.Rule},")
            .Line($"Objective = ~Objective.{shape.Objective},");
        foreach (Cost cost in shape.Costs.Where(cost => cost.Kind != CostKind.PerJob && !cost.IsDefault))
        {
            if (declaration.Cost?.Method.Takes(cost.Setting) ?? true)
            {
                code.Line($"{cost.Setting} = {(cost.Kind == CostKind.Input ? cost.Name : Literals.Of(cost.Value, number))},");
            }
        }

        IEnumerable<SettingInfo> switches = Settings.All.Where(row => row.Kind == ValueKind.Switch);
        foreach (SettingInfo flag in switches.Where(row => (shape.Features & row.Feature) != 0))
        {
            code.Line($"{flag.Id} = true,");
        }

        code.Close("};");
        if (inputs.Select(input => input.Name).Intersect(Further).ToArray() is { Length: > 0 } further)
        {
            code.List("problem = ~Declared.With(", ["problem", .. further.Select(name => $"{name}: {name}")], ");");
        }
    }

    private static void WriteSolution(CodeWriter code, Declaration declaration)
    {
        ILookup<bool, string> members = ResultWriter.MembersOf(declaration)
            .ToLookup(pair => pair.Path == pair.Member.Name, pair => $"{pair.Member.Name} = result.{pair.Member.Name}");
        code.Line($"~Solution<{declaration.Number.Name}> solution = new()").Open();
        foreach (string member in members[true])
        {
            code.Line($"{member},");
        }

        if (members.Contains(false))
        {
            code.Line($"Parameters = new() {{ {string.Join(", ", members[false])} }},");
        }

        code.Close("};");
    }

    private static void WriteHeader(CodeWriter code, Declaration declaration, Input[] inputs, string access)
    {
        NumberSpec number = declaration.Number;
        code.Gap()
            .Doc("summary", "Checks a result and its schedule against the definitions, with no code of the solver. It allocates.")
            .TypeParameterDoc(number)
            .Docs(inputs)
            .Doc("exception cref=\"~DueDateException\"", "The inputs themselves are malformed.")
            .List(
                $"{access} static ~Verdict<{number.Name}> Verify{number.TypeParameters}(", inputs.Select(input => $"{input}"),
                ")")
            .Constraint(number, floatingPoint: declaration.Cost is not null && declaration.Solver.NeedsFloatingPoint)
            .Open();
    }
}
