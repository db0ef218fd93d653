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

    private StraightLineWriter StraightLines => field ??= new(code, declaration, StackAttribute);

    public void Write()
    {
        if (declaration.MaxJobs is { } most)
        {
            code.Doc("summary", declaration.HasFixedCount ? "The number of jobs." : "The largest number of jobs.")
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

        foreach (SolverMethod method in declaration.Methods)
        {
            Input[] inputs = DeclaredInputs.ForSpans(declaration, method);
            WriteForSpans(method, inputs);
            if (declaration.Job is { } job)
            {
                WriteForJobs(method, inputs, job);
            }
        }
    }

    /// <summary>Writes the straight-line code that <c>Solve</c> calls, if there is any, and its fallback.</summary>
    public void WriteStraightLines()
    {
        if (StraightLines.Applies)
        {
            StraightLines.WriteMethods(() => WriteCall(declaration.Method));
        }
    }

    private void WriteForSpans(SolverMethod method, Input[] inputs)
    {
        bool usesStack = declaration.RunsOnStack && !StraightLines.Applies;
        WriteHeader(method, inputs, _number.Access, usesStack ? StackAttribute : Inlining);
        WriteCountCheck("durations");
        if (StraightLines.Applies)
        {
            StraightLines.WriteChoice();
            return;
        }

        WriteCall(method);
        if (!method.IsFront())
        {
            code.List("return new(", ResultWriter.MembersOf(declaration).Select(member => $"solution.{member.Path}"), ");");
        }

        code.Close();
    }

    private void WriteCall(SolverMethod method)
    {
        if (declaration.RunsOnStack)
        {
            StackWriter.WriteWorkspace(code, declaration);
        }

        if (method.IsGeneral)
        {
            WriteGeneralCall();
            return;
        }

        string costType = declaration.Cost is { } cost && !method.IsFront() ? $", {cost.Type}" : "";
        string receiver = method.IsFront() ? "return" : $"~Solution<{_t}> solution =";
        code.List(
            $"{receiver} ~{declaration.Callee}.{method.Name}<{_t}{costType}>(", method.Parameters.Select(ArgumentFor), ");");
    }

    private void WriteGeneralCall()
    {
        code.Line($"~ProblemSpans<{_t}> problem = new()").Open()
            .Line($"Rule = ~Rule.{_shape.Rule},")
            .Line($"Objective = ~Objective.{_shape.Objective},")
            .Line($"Features = {Literals.Of(_shape.Features)},");
        foreach (Input data in Inputs.Of(_shape, _number).Where(input => input.Setting is null))
        {
            code.Line($"{Casing.Pascal(data.Name)} = {data.Name},");
        }

        foreach (Setting setting in _shape.Costs.Where(cost => !cost.IsSquared).Select(cost => cost.Setting))
        {
            string type = setting.MayDifferByJob() ? "JobCosts"
                : RuleParameters.All.Any(row => row.Cost == setting && row.SquaredCost is not null) ? "ParameterCost"
                : "T";
            code.Line($"{setting} = {Wrapped(setting, type) ?? ValueOf(setting)},");
        }

        code.Close("};").Line($"~Solution<{_t}> solution = ~{declaration.Callee}.Solve<{_t}>(problem, schedule, options);");
    }

    private void WriteForJobs(SolverMethod method, Input[] inputs, JobBinding job)
    {
        Input[] own = DeclaredInputs.ForJobs(job, inputs, writesSchedule: true);
        bool writesDates = own.Contains(DeclaredInputs.Dates);
        WriteHeader(method, own, job.Access, StackAttribute);
        WriteCountCheck("jobs");
        if (writesDates)
        {
            code.Line("~Dated.Require(calendar, dates, jobs.Length);");
        }

        if (declaration.TakesWorkspace)
        {
            code.Line("using ~WorkspaceClaim claim = workspace.Claim(WorkspaceFor(jobs.Length));");
        }

        string memory = _solver.Searches ? $"new {_t}[jobs.Length]" : "workspace.TakeNumbers(jobs.Length)";
        JobWriter jobs = new(code, job, _number);
        jobs.WriteCopy(declaration.RunsOnStack
            ? column => StackWriter.WriteColumn(code, declaration, column)
            : column => code.Line($"~Span<{_t}> {column} = {memory};"));
        jobs.WriteCall(writesDates ? $"Result{_number.TypeParameters} result =" : "return", method.DeclaredName(), inputs);
        if (writesDates)
        {
            jobs.WriteDates();
            code.Line("return result;");
        }

        code.Close();
    }

    private void WriteCountCheck(string span)
    {
        if (declaration.MaxJobs is not null)
        {
            code.Line($"~Declared.{(declaration.HasFixedCount ? "RequireExactly" : "RequireAtMost")}({span}.Length, MaxJobs);");
        }
    }

    private string? StackAttribute => declaration.RunsOnStack && allowsUnsafe ? "[~SkipLocalsInit]" : null;

    private void WriteHeader(SolverMethod method, Input[] inputs, string access, string? attribute)
    {
        bool isFront = method.IsFront();
        string ownCost = declaration.Cost is { } cost ? $", with your own <c>{cost.Interface}</c>" : "";
        code.Gap().Doc("summary", isFront
            ? "Writes the trade-off between the slack q and the least earliness cost, and returns the number of points."
            : $"Solves <c>{Literals.Xml(NotationWriter.Write(_shape))}</c>{ownCost}.");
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
        string name = method.DeclaredName() + _number.TypeParameters;
        code.List($"{access} static {returns} {name}(", inputs.Select(input => $"{input}"), ")")
            .Constraint(_number, _solver.NeedsFloatingPoint)
            .Open();
    }

    private string ArgumentFor(SolverParameter parameter) => parameter switch
    {
        { Setting: { } setting } when Wrapped(setting, parameter.TypeName) is { } wrapped => wrapped,
        { Setting: { } setting } =>
            _shape[setting]?.Kind is null or CostKind.Constant ? $"{parameter.Name}: {ValueOf(setting)}" : ValueOf(setting),
        { Name: "releases" } when !_shape.Has(ProblemFeatures.Releases) => "releases: []",
        { Name: "shop" } when !_shape.HasShop => "shop: null",
        { Name: "precedence" } when !_shape.HasArcs => "precedence: null",
        _ when Settings.All.FirstOrDefault(row => row.Name == parameter.Name) is { Kind: ValueKind.Switch } flag =>
            $"{flag.Name}: {(_shape.Has(flag.Feature) ? "true" : "false")}",
        _ => parameter.Name,
    };

    private string? Wrapped(Setting setting, string type) => type switch
    {
        "ParameterCost" => $"new ~ParameterCost<{_t}>({ValueOf(setting)}, {ValueOf(Cost.SquareOf(setting))})",
        "JobCosts" => $"new ~JobCosts<{_t}>({ValueOf(setting)})",
        _ => null,
    };

    private string ValueOf(Setting setting) => _shape[setting] is { Kind: not CostKind.Constant } input
        ? input.Name
        : Literals.Of(_shape[setting]?.Value ?? Constant.Zero, _number);
}
