namespace DueDateKernel.Generators.Writing;

/// <summary>The names that generated code declares, and the types that it mentions.</summary>
internal static class GeneratedNames
{
    /// <summary>It is not reserved: a host that has a member of this name keeps that.</summary>
    public const string WarmUp = "WarmUp";

    public static readonly string[] DeclarationMethods = ["Solve", "Front", "Verify", "WorkspaceFor"];
    public static readonly string[] DeclarationOthers = ["Result", "MaxJobs", "StackNumbers", "StackColumn"];
    public static readonly string[] DispatchMethods = ["Solve", "Front", "Classify", "ChooseClass"];
    public static readonly string[] DispatchOthers = ["Classes"];

    private static readonly Dictionary<string, string> Namespaces = new (string Namespace, string Types)[]
    {
        ("System", "Exception Math OverflowException ReadOnlySpan Span"),
        ("System.Collections.Generic", "IReadOnlyList"),
        ("System.Numerics", "IFloatingPointIeee754 INumber"),
        ("System.Runtime.CompilerServices", "InlineArrayAttribute MethodImplAttribute MethodImplOptions SkipLocalsInitAttribute"),
        ("System.Runtime.CompilerServices", "InlineArray MethodImpl SkipLocalsInit"),
        ("DueDateKernel", "DueDateException FrontPoint Interval JobCosts Objective ParameterCost Plan PrecedenceGraph Problem"),
        ("DueDateKernel", "ProblemClass ProblemFeatures Rational Rule ScheduleSpans Scratch SearchOptions Solution SolveStatus"),
        ("DueDateKernel", "JobDates Verdict Verifier WorkingCalendar Workspace WorkspaceClaim WorkspaceSize"),
        ("DueDateKernel.CompilerServices", "CheckedJobs Dated Declared IndependentJobs OwnCosts ProblemData"),
        ("DueDateKernel.CompilerServices", "RankBuffer StraightLine Trial Trials"),
    }.SelectMany(row => row.Types.Split(' '), (row, type) => (type, row.Namespace))
        .ToDictionary(pair => pair.type, pair => pair.Namespace);

    public static IEnumerable<string> Known => Namespaces.Keys;

    /// <summary>Any type that is not listed is a solver.</summary>
    public static string NamespaceOf(string type) =>
        Namespaces.TryGetValue(type, out string? space) ? space : "DueDateKernel.Rules";
}
