namespace DueDateKernel.Generators;

/// <summary>Everything that the generator and the analyzers report. Each has an entry in docs/diagnostics.md.</summary>
internal static class Diagnostics
{
    public static readonly DiagnosticDescriptor NpHard = Create(
        DiagnosticIds.NpHard,
        "The class is NP-hard",
        "'{0}' is the NP-hard class {1} because of {2}, so Solve searches and may end with only a bound. "
        + "Declare the nearest polynomial class, {3}, or set AcceptNpHard = true.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NoSolver = Create(
        DiagnosticIds.NoSolver,
        "No solver covers the class",
        "No solver covers '{0}'. Declare the nearest supported class, {1}, which {2}.");

    public static readonly DiagnosticDescriptor BadNotation = Create(
        DiagnosticIds.BadNotation, "The notation does not parse", "The notation does not parse: {0}");

    public static readonly DiagnosticDescriptor UnfitNumberType = Create(
        DiagnosticIds.UnfitNumberType, "The number type cannot serve", "'{0}' cannot be the number type, because {1}. {2}.");

    public static readonly DiagnosticDescriptor BadConstant = Create(
        DiagnosticIds.BadConstant, "A constant is negative or out of range", "A constant is out of range: {0}");

    public static readonly DiagnosticDescriptor WorkspaceInLoop = Create(
        DiagnosticIds.WorkspaceInLoop,
        "A workspace is created inside a loop",
        "This workspace is created on every pass of the loop, so every solve allocates. Create it once, before the loop.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NotPartial = Create(
        DiagnosticIds.NotPartial,
        "The type is not partial",
        "Add the modifier 'partial' to '{0}', so that it can take generated members");

    public static readonly DiagnosticDescriptor UnusedSetting = Create(
        DiagnosticIds.UnusedSetting, "A setting has no meaning in the class", "Remove {0}, because {1}");

    public static readonly DiagnosticDescriptor BadMaxJobs = Create(
        DiagnosticIds.BadMaxJobs,
        "MaxJobs is out of range",
        "MaxJobs is {0}, but a solve on the stack takes 1 to {1} jobs. "
        + "Choose such a value, or remove MaxJobs and pass a workspace.");

    public static readonly DiagnosticDescriptor BadJobType = Create(
        DiagnosticIds.BadJobType, "The job type cannot be bound", "'{0}' cannot be the job type: {1}");

    public static readonly DiagnosticDescriptor IgnoredMember = Create(
        DiagnosticIds.IgnoredMember,
        "A marked member is ignored",
        "'{0}' is marked [{1}], but '{2}' has no such input and ignores it. Declare a class that has it, or remove the mark.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor UnfitHost = Create(
        DiagnosticIds.UnfitHost, "The type cannot take generated members", "'{0}' cannot take generated members: {1}");

    public static readonly DiagnosticDescriptor BadDispatch = Create(
        DiagnosticIds.BadDispatch, "A class cannot join the dispatch", "'{0}' cannot join the dispatch: {1}");

    // Only an error that cannot be configured away stops the compiler before it binds calls of the missing Solve.
    private static DiagnosticDescriptor Create(
        string id, string title, string message, DiagnosticSeverity severity = DiagnosticSeverity.Error) =>
        new(
            id,
            title,
            message,
            "DueDateKernel",
            severity,
            isEnabledByDefault: true,
            helpLinkUri: $"docs/diagnostics.md#{id.ToLowerInvariant()}",
            customTags: severity == DiagnosticSeverity.Error ? [WellKnownDiagnosticTags.NotConfigurable] : []);
}
