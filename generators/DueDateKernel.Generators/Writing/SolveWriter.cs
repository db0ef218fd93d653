using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Writing;

/// <summary>
/// Writes <c>WorkspaceFor</c>, <c>Solve</c> and <c>Front</c> of a declared class, for spans and for its job type.
/// </summary>
internal sealed class SolveWriter(CodeWriter code, Declaration declaration, bool allowsUnsafe)
{
    private const string Inlining = "[~MethodImpl(~MethodImplOptions.AggressiveInlining)]";

    private readonly Shape _shape = declaration.Shape;
    private readonly NumberSpec _number = declaration.Number;
    private readonly SolverClass _solver = declaration.Solver;
    private readonly string _t = declaration.Number.Name;

    public void Write()
    {
        if (declaration.MaxJobs is { } most)
        {
            code.Doc("summary", "The largest number of jobs.")
                .Line(FormattableString.Invariant($"public const int MaxJobs = {most};"));
        }

        if (declaration.TakesWorkspace)
        {
            string columns = declaration.Job is { Columns.Count: var count }
                ? $" + new ~WorkspaceSize(0, {(count == 1 ? "" : $"{count}L * ")}jobCount)"
                : "";
            code.Gap().Doc("summary", "The scratch memory for <paramref name=\"jobCount\"/> jobs.")
                .Line("public static ~WorkspaceSize WorkspaceFor(int jobCount) =>")
                .Indented($"~{_solver.Solver}.WorkspaceFor(jobCount){columns};");
        }

        foreach (SolverMethod method in new[] { _solver.BranchFor(_shape), _solver["Front"] }.OfType<SolverMethod>())
        {
            Input[] inputs = InputsOf(method);
            WriteForSpans(method, inputs);
            if (declaration.Job is { } job)
            {
                WriteForJobs(method, inputs, job);
            }
        }
    }

    // A branch that does not depend on a cost does not ask for it.
    private Input[] InputsOf(SolverMethod method)
    {
        List<Input> inputs =
            [.. Inputs.Of(_shape, _number).Where(input => input.Setting is not { } setting || method.Takes(setting))];
        Input[] optional = [.. inputs.Where(input => input.Default is not null)];
        inputs.RemoveAll(optional.Contains);
        inputs.Add(method.Name == "Front"
            ? new($"~Span<~FrontPoint<{_t}>>", "front", "Receives the points. It needs room for one for each job.")
            : new(
                $"~ScheduleSpans<{_t}>",
                "schedule",
                $"Receives the schedule{(_shape.HasPieces ? ". It needs room for pieces" : "")}."));
        if (declaration.TakesWorkspace)
        {
            inputs.Add(new($"~Scratch<{_t}>", "workspace", "Scratch memory. With a warm one nothing is allocated."));
        }

        if (method.Takes("options"))
        {
            inputs.Add(new($"~SearchOptions<{_t}>?", "options", "How long to search.", "null"));
        }

        return [.. inputs, .. optional];
    }

    private void WriteForSpans(SolverMethod method, Input[] inputs)
    {
        WriteHeader(method, inputs, _number.Access, declaration.RunsOnStack ? StackAttribute : Inlining);
        if (declaration.MaxJobs is not null)
        {
            code.Line("~Declared.RequireAtMost(durations.Length, MaxJobs);");
        }

        if (declaration.RunsOnStack)
        {
            StackWriter.WriteWorkspace(code, declaration);
        }

        string call = $"~{_solver.Solver}.{method.Name}<{_t}>(";
        IEnumerable<string> arguments = method.Parameters.Select(ArgumentFor);
        if (method.Name == "Front")
        {
            code.List($"return {call}", arguments, ");").Close();
            return;
        }

        code.List($"~Solution<{_t}> solution = {call}", arguments, ");")
            .List("return new(", ResultWriter.MembersOf(declaration).Select(member => $"solution.{member.Path}"), ");")
            .Close();
    }

    private void WriteForJobs(SolverMethod method, Input[] inputs, JobBinding job)
    {
        WriteHeader(method, JobWriter.InputsOf(job, inputs), job.Access, StackAttribute);
        if (declaration.MaxJobs is not null)
        {
            code.Line("~Declared.RequireAtMost(jobs.Length, MaxJobs);");
        }
        else if (declaration.TakesWorkspace)
        {
            code.Line("workspace.Reserve(WorkspaceFor(jobs.Length));");
        }

        string memory = _solver.Searches ? $"new {_t}[jobs.Length]" : "workspace.TakeNumbers(jobs.Length)";
        JobWriter.WriteBody(code, job, _number, NameOf(method), inputs, declaration.RunsOnStack
            ? column => StackWriter.WriteColumn(code, declaration, column)
            : column => code.Line($"~Span<{_t}> {column} = {memory};"));
    }

    private string? StackAttribute => declaration.RunsOnStack && allowsUnsafe ? "[~SkipLocalsInit]" : null;

    private static string NameOf(SolverMethod method) => method.Name == "Front" ? "Front" : "Solve";

    private void WriteHeader(SolverMethod method, Input[] inputs, string access, string? attribute)
    {
        bool isFront = method.Name == "Front";
        code.Gap().Doc("summary", isFront
            ? "Writes the trade-off between the slack q and the least earliness cost, and returns the number of points."
            : $"Solves <c>{Literals.Xml(NotationWriter.Write(_shape))}</c>.");
        if (!isFront)
        {
            code.Doc(
                "remarks", $"Class <c>{_solver.Name}</c>: {Literals.Xml(_solver.Method)}; {Literals.Xml(_solver.Complexity)}.");
        }

        code.TypeParameterDoc(_number).Docs(inputs)
            .Doc("exception cref=\"~DueDateException\"", "An input is out of range, or an output is too short or overlaps.");
        if (!_number.IsFloatingPoint && !_solver.NeedsFloatingPoint && _t != "~Rational")
        {
            code.Doc("exception cref=\"~OverflowException\"", "An integer or decimal type overflows.");
        }

        if (attribute is not null)
        {
            code.Line(attribute);
        }

        string returns = isFront ? "int" : $"Result{_number.TypeParameters}";
        code.List($"{access} static {returns} {NameOf(method)}{_number.TypeParameters}(", inputs.Select(input => $"{input}"), ")")
            .Constraint(_number, _solver.NeedsFloatingPoint)
            .Open();
    }

    private string ArgumentFor(SolverParameter parameter) => parameter switch
    {
        { Setting: { } setting, TypeName: "ParameterCost" } =>
            $"new ~ParameterCost<{_t}>({ValueOf(setting)}, {ValueOf(setting + 1)})",
        { Setting: { } setting, TypeName: "JobCosts" } => $"new ~JobCosts<{_t}>({ValueOf(setting)})",
        { Setting: { } setting } =>
            _shape[setting]?.Kind is null or CostKind.Constant ? $"{parameter.Name}: {ValueOf(setting)}" : ValueOf(setting),
        { Name: "releases" } when !_shape.Has(ProblemFeatures.Releases) => "releases: []",
        { Name: "precedence" } when !_shape.HasArcs => "precedence: null",
        { Name: "nonNegativeQ" } => $"nonNegativeQ: {(_shape.Has(ProblemFeatures.NonNegativeQ) ? "true" : "false")}",
        _ => parameter.Name,
    };

    private string ValueOf(Setting setting) => _shape[setting] is { Kind: not CostKind.Constant } input
        ? input.Name
        : Literals.Of(_shape[setting]?.Value ?? Constant.Zero, _number);
}
