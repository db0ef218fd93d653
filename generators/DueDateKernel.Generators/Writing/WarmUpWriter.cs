namespace DueDateKernel.Generators.Writing;

/// <summary>Writes <c>WarmUp</c>, which solves the library's trial problems through the generated methods.</summary>
internal sealed class WarmUpWriter(CodeWriter code, NumberSpec number)
{
    private readonly string _t = number.Name;

    public void Write(Declaration declaration)
    {
        // What the library cannot make up, the caller passes.
        List<Input> inputs = [];
        if (declaration.Job is { } job)
        {
            inputs.Add(new(job.Type, "example", "Any job that <c>Solve</c> accepts."));
            inputs.AddRange(job.IsDated ? [DeclaredInputs.Calendar] : []);
        }

        string? most = declaration.MaxJobs is null ? null : "MaxJobs";
        if (declaration.Cost is { } cost)
        {
            inputs.Add(new(cost.Type, cost.Parameter, "Your own cost function."));
            if (cost.IsOfJobs && most is null)
            {
                inputs.Add(new("int", most = "jobCount", "The number of jobs for which it answers."));
            }
        }

        WriteHeader(declaration.Job?.Access ?? number.Access, [.. inputs], declaration.Solver.NeedsFloatingPoint);
        WriteClass(declaration.Shape, declaration.Solver, declaration.HasFixedCount ? most : null, most);
        WriteLoop(runsCallersCost: declaration.Cost is not null, () =>
        {
            foreach (SolverMethod method in declaration.Methods)
            {
                Input[] spans = DeclaredInputs.ForSpans(declaration, method);
                WriteCall(method, spans, inputs);
                if (declaration.Job is { } job)
                {
                    WriteCall(method, DeclaredInputs.ForJobs(job, spans, writesSchedule: true), inputs);
                }
            }
        });
    }

    public void Write(Dispatch dispatch)
    {
        WriteHeader(number.Access, [], floatingPoint: false);
        foreach (DispatchCase entry in dispatch.Cases)
        {
            string? most = entry.MaxJobs is { } count ? $"{count}" : null;
            WriteClass(entry.Shape, entry.Solver, entry.HasFixedCount ? most : null, most, entry.Family is not null);
        }

        WriteLoop(runsCallersCost: false, () =>
        {
            // A class with constants is picked only by a problem that has them.
            code.Line($"~Problem<{_t}> problem = trial.Problem with {{ Calendar = trial.Calendar }};");
            for (int index = 0; index < dispatch.Cases.Count; index++)
            {
                IEnumerable<string> constants = dispatch.Cases[index].Shape.Costs
                    .Where(cost => cost.Kind == CostKind.Constant)
                    .Select(cost => $"{cost.Setting} = {Literals.Of(cost.Value, number)}");
                if (string.Join(", ", constants) is { Length: > 0 } settings)
                {
                    code.Line($"problem = trial.Class == {index} ? problem with {{ {settings} }} : problem;");
                }
            }

            code.Line("_ = Classify(problem);").Line("_ = Solve(problem, trial.Options);");
            if (dispatch.Cases.Any(entry => entry.Solver["Front"] is not null))
            {
                code.Line("_ = problem.Objective == ~Objective.Earliness ? Front(problem) : null;");
            }
        });
    }

    // Optimised, it would take in its callees, which would then not be compiled for other callers.
    private void WriteHeader(string access, Input[] inputs, bool floatingPoint) => code.Gap()
        .Doc("summary", "Solves made-up problems, so that later solves need not wait for the compiler. Call it at start-up.")
        .Doc("remarks", "It returns at once in a program that is compiled ahead of time.")
        .TypeParameterDoc(number)
        .Docs(inputs)
        .Line("[~MethodImpl(~MethodImplOptions.NoOptimization)]")
        .List($"{access} static void {GeneratedNames.WarmUp}{number.TypeParameters}(", inputs.Select(input => $"{input}"), ")")
        .Constraint(number, floatingPoint)
        .Open()
        .Line($"~Trials<{_t}> trials = new({GeneratedNames.WarmUp}{number.TypeParameters});");

    private void WriteClass(Shape shape, SolverClass solver, string? least, string? most, bool sharesSolver = false)
    {
        string?[] arguments =
        [
            $"~Rule.{shape.Rule}",
            $"~Objective.{shape.Objective}",
            Literals.Of(shape.Features),
            solver.Searches ? "searches: true" : null,
            sharesSolver ? "sharesSolver: true" : null,
            least is null ? null : $"minJobs: {least}",
            most is null ? null : $"maxJobs: {most}",
        ];
        code.List("trials.Add(", arguments.OfType<string>(), ");");
    }

    private void WriteLoop(bool runsCallersCost, Action writeCalls)
    {
        code.Line($"foreach (~Trial<{_t}> trial in trials)").Open().Line("try").Open();
        writeCalls();
        (string caught, string reason) = runsCallersCost
            ? ("(~Exception)", "Your cost function may refuse made-up times in any way.")
            : ($"(~Exception error) when (~Trial<{_t}>.IsRefusal(error))", "Some trials are too much for some number types.");
        code.Close().Line($"catch {caught}").Open().Line($"// {reason}").Close().Close().Close();
    }

    private void WriteCall(SolverMethod method, Input[] inputs, List<Input> passed) => code.List(
        $"{method.DeclaredName()}{number.TypeParameters}(",
        inputs.Select(input => passed.Any(own => own.Name == input.Name) ? input.Name : ArgumentFor(input)),
        ");");

    // An input that no trial supplies is left at its default. If the solver refuses that, its checks are still compiled.
    private static string ArgumentFor(Input input) =>
        JobInputs.FieldOf(input.Name) is { } field && field.IsNumber() ? $"trial.Column(static job => job.{field})"
        : input.Setting is { } setting
            ? $"trial.Problem.{setting}{(setting.Info().Default is null ? ".GetValueOrDefault()" : "")}"
        : input.Name switch
        {
            "jobs" => "trial.Copies(example)",
            "shop" => "new(trial.Problem)",
            "precedence" or JobColumn.Presence or "schedule" or "dates" or "front" or "workspace" or "options" =>
                $"trial.{Casing.Pascal(input.Name)}",
            _ => $"default({input.Type})!",
        };
}
