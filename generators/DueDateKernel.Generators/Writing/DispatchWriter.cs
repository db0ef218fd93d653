namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the members of a dispatch: its table of classes, the choice among them, and a call of each solver.</summary>
internal sealed class DispatchWriter(CodeWriter code, Dispatch dispatch)
{
    private readonly NumberSpec _number = dispatch.Number;
    private readonly string _t = dispatch.Number.Name;

    public void Write()
    {
        WriteClasses();
        Input problem = new($"~Problem<{_t}>", "problem", "The problem.");
        Input options = new($"~SearchOptions<{_t}>?", "options", "How long to search, if the class is hard.", "null");
        int[] all = [.. Enumerable.Range(0, dispatch.Cases.Count)];
        int[] special = [.. all.Where(index => !dispatch.Cases[index].Solver.IsGeneral)];
        int[] withFront = [.. all.Where(index => dispatch.Cases[index].Solver["Front"] is not null)];
        string plan = $"~Plan<{_t}>";
        string points = $"~IReadOnlyList<~FrontPoint<{_t}>>";

        WriteHeader("The most specific class that fits the data of a problem.", "~ProblemClass", "Classify", [problem]);
        code.Line($"return Classes[ChooseClass(new ~ProblemData<{_t}>(problem, Classes))];").Close();

        WriteHeader("Solves a problem as the most specific class that fits its data.", plan, "Solve", [problem, options]);
        string otherwise = special.Length < all.Length
            ? "int other => data.SolveInGeneral(Classes[other]),"
            : "_ => throw data.Unsupported(),";
        WriteShortcut();
        WriteSwitch("Solve", plan, special, ", options", otherwise);
        if (withFront.Length > 0)
        {
            WriteHeader("The trade-off between the slack q and the least earliness cost.", points, "Front", [problem]);
            WriteSwitch(
                "Front", points, withFront, "", $"int other => throw data.NoFront(Classes[other], Classes[{withFront[0]}]),");
        }

        new ChoiceWriter(code, dispatch).Write();
        foreach (int index in special)
        {
            DispatchCase entry = dispatch.Cases[index];

            // A method that takes quadratic time has a form that heeds the time limit and the token.
            SolverMethod method = entry.Solver["SolveWithin"] ?? entry.Solver.BranchFor(entry.Shape);
            WriteCall(index, plan, "Solve", method, $"~Solution<{_t}> solution");
            code.Line($"return data.ToPlan(Classes[{index}], solution);").Close();
        }

        foreach (int index in withFront)
        {
            WriteCall(index, points, "Front", dispatch.Cases[index].Solver["Front"]!, "int count");
            code.Line("return front[..count];").Close();
        }
    }

    private void WriteClasses()
    {
        code.Doc("summary", "The classes that are solved here.")
            .Line("public static ~IReadOnlyList<~ProblemClass> Classes { get; } =")
            .Open("[");
        foreach (DispatchCase entry in dispatch.Cases)
        {
            code.Line("new()").Open()
                .Line($"Name = {Literals.Of(entry.Name)},")
                .Line($"Notation = {Literals.Of(entry.Notation)},")
                .Line($"Rule = ~Rule.{entry.Shape.Rule},")
                .Line($"Objective = ~Objective.{entry.Shape.Objective},")
                .Line($"Features = {Literals.Of(entry.Shape.Features)},")
                .Line($"Method = {Literals.Of(entry.Solver.Method)},")
                .Line($"Complexity = {Literals.Of(entry.Solver.Complexity)},");
            string?[] optional =
            [
                entry.Solver.IsNpHard ? "IsNpHard = true," : null,
                entry.Solver.NeedsFloatingPoint ? "NeedsFloatingPoint = true," : null,
                entry.Family is { } family ? $"Family = {Literals.Of(family)}," : null,
            ];
            foreach (string line in optional.OfType<string>())
            {
                code.Line(line);
            }

            code.Close("},");
        }

        code.Close("];");
    }

    private void WriteHeader(string summary, string returns, string name, Input[] inputs) => code.Gap()
        .Doc("summary", summary)
        .TypeParameterDoc(_number)
        .Docs(inputs)
        .Doc(
            "exception cref=\"~DueDateException\"",
            "The problem is malformed, has a setting that it does not use, or fits no class.")
        .List($"{_number.Access} static {returns} {name}{_number.TypeParameters}(", inputs.Select(input => $"{input}"), ")")
        .Constraint(_number)
        .Open();

    // Only the whole catalog is sure to choose this class for such a problem.
    private void WriteShortcut()
    {
        int con = dispatch.Cases.ToList().FindIndex(
            entry => entry.Shape is { Rule: Rule.Con, Objective: Objective.EarlinessTardiness, Features: ProblemFeatures.None });
        if (dispatch.HasFamilies && con >= 0)
        {
            string solved = $"~ProblemData<{_t}>.SolveIfShort(problem, Classes[{con}])";
            code.Line($"if (options?.StartOrder is null && {solved} is {{ }} plan)").Open().Line("return plan;").Close().Gap();
        }
    }

    private void WriteSwitch(string verb, string returns, int[] indices, string options, string otherwise)
    {
        code.Line($"~ProblemData<{_t}> data = new(problem, Classes{options});")
            .Line("try").Open()
            .Line("return ChooseClass(data) switch").Open();
        foreach (int index in indices)
        {
            string method = MethodName(verb, index);
            if (_number.IsOpen && dispatch.Cases[index].Solver.NeedsFloatingPoint)
            {
                code.List($"{index} => data.InFloatingPoint<{returns}>(", [$"{method}<double>", $"{method}<float>"], "),");
            }
            else
            {
                code.Line($"{index} => {method}(data),");
            }
        }

        code.Line(otherwise).Close("};").Close()
            .Line("catch (~Exception error) when (data.Explain(error) is { } explained)").Open()
            .Line("throw explained;").Close()
            .Close();
    }

    private void WriteCall(int index, string returns, string verb, SolverMethod method, string variable)
    {
        SolverClass solver = dispatch.Cases[index].Solver;
        code.Gap().Line($"private static {returns} {MethodName(verb, index)}{_number.TypeParameters}(~ProblemData<{_t}> data)")
            .Constraint(_number, solver.NeedsFloatingPoint)
            .Open();
        if (method.Takes("front"))
        {
            code.Line($"~FrontPoint<{_t}>[] front = new ~FrontPoint<{_t}>[data.Durations.Length];");
        }

        IEnumerable<string> arguments = method.Parameters.Select(parameter => ArgumentFor(parameter, solver));
        code.List($"{variable} = ~{solver.Solver}.{method.Name}<{_t}>(", arguments, ");");
    }

    private string ArgumentFor(SolverParameter parameter, SolverClass solver) => parameter switch
    {
        { Setting: { } setting, TypeName: "ParameterCost" } =>
            $"new ~ParameterCost<{_t}>(data.Problem.{setting}, data.Problem.{Cost.SquareOf(setting)})",
        { Setting: { } setting, TypeName: "JobCosts" } => $"data.{setting}s",
        { Setting: { } setting } when setting.MayDifferByJob() => $"data.{setting}.GetValueOrDefault()",
        { Setting: { } setting } when setting.Info().Default is null => $"data.Problem.{setting}.GetValueOrDefault()",
        { Setting: { } setting } => $"data.Problem.{setting}",
        { Name: "nonNegativeQ" } => "data.Problem.NonNegativeQ",
        { Name: "workspace" } => $"data.RentScratch(~{solver.Solver}.WorkspaceFor(data.Durations.Length))",
        { Name: "options" } when !solver.Searches => "data.OptionsWithoutStartOrder",
        { Name: "front" } => "front",
        _ => $"data.{PascalCase(parameter.Name)}",
    };

    // Classes of different namespaces may share a name.
    private string MethodName(string verb, int index)
    {
        string name = PascalCase(dispatch.Cases[index].Name);
        return $"{verb}As{name}{(dispatch.Cases.Count(entry => PascalCase(entry.Name) == name) > 1 ? $"_{index}" : "")}";
    }

    private static string PascalCase(string name) =>
        string.Concat(name.Split('-').Select(Casing.Pascal));
}
