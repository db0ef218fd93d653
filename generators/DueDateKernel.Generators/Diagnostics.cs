using static Microsoft.CodeAnalysis.DiagnosticSeverity;
using static Microsoft.CodeAnalysis.WellKnownDiagnosticTags;

namespace DueDateKernel.Generators;

/// <summary>Everything that the generator and the analyzers report. Each has an entry in docs/diagnostics.md.</summary>
/// <remarks>
/// Release tracking reads these constructors, so no helper may stand in for them. Only an error that cannot be configured away
/// stops the compiler before it binds calls of the missing <c>Solve</c>.
/// </remarks>
internal static class Diagnostics
{
    private const string Category = "DueDateKernel";

    public static readonly DiagnosticDescriptor NpHard = new(
        DiagnosticIds.NpHard,
        "The class is NP-hard",
        "'{0}' is the NP-hard class {1} because of {2}, so Solve searches and may end with only a bound. "
        + "Declare the nearest polynomial class, {3}, or set AcceptNpHard = true.",
        Category, Warning, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.NpHard));

    public static readonly DiagnosticDescriptor NoSolver = new(
        DiagnosticIds.NoSolver,
        "No solver covers the class",
        "No solver covers '{0}'{3}. Declare the nearest supported class, {1}, which {2}.",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.NoSolver), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor BadNotation = new(
        DiagnosticIds.BadNotation,
        "The notation does not parse",
        "The notation does not parse: {0}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadNotation), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor UnfitNumberType = new(
        DiagnosticIds.UnfitNumberType,
        "The number type cannot serve",
        "'{0}' cannot be the number type, because {1}. {2}.",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.UnfitNumberType), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor BadConstant = new(
        DiagnosticIds.BadConstant,
        "A constant is negative or out of range",
        "A constant is out of range: {0}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadConstant), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor WorkspaceInLoop = new(
        DiagnosticIds.WorkspaceInLoop,
        "A workspace is created inside a loop",
        "This workspace is created on every pass of the loop, so every solve allocates. Create it once, before the loop.",
        Category, Warning, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.WorkspaceInLoop));

    public static readonly DiagnosticDescriptor NotPartial = new(
        DiagnosticIds.NotPartial,
        "The type is not partial",
        "Add the modifier 'partial' to '{0}', so that it can take generated members",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.NotPartial), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor UnusedSetting = new(
        DiagnosticIds.UnusedSetting,
        "A setting has no meaning in the class",
        "Remove {0}, because {1}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.UnusedSetting), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor BadMaxJobs = new(
        DiagnosticIds.BadMaxJobs,
        "The number of jobs is out of range",
        "{0} is {1}, but a solve on the stack takes 1 to {2} jobs. Choose such a value, or remove {0} and pass a workspace.",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadMaxJobs), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor BadJobType = new(
        DiagnosticIds.BadJobType,
        "The job type cannot be bound",
        "'{0}' cannot be the job type: {1}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadJobType), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor IgnoredMember = new(
        DiagnosticIds.IgnoredMember,
        "A marked member is ignored",
        "'{0}' is marked [{1}], but '{2}' has no such input and ignores it. Declare a class that has it, or remove the mark.",
        Category, Warning, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.IgnoredMember));

    public static readonly DiagnosticDescriptor UnfitHost = new(
        DiagnosticIds.UnfitHost,
        "The type cannot take generated members",
        "'{0}' cannot take generated members: {1}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.UnfitHost), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor BadDispatch = new(
        DiagnosticIds.BadDispatch,
        "A class cannot join the dispatch",
        "'{0}' cannot join the dispatch: {1}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadDispatch), customTags: NotConfigurable);

    public static readonly DiagnosticDescriptor SharedWorkspace = new(
        DiagnosticIds.SharedWorkspace,
        "A workspace is static",
        "'{0}' is one workspace for all threads, and two solves at once would overwrite each other's memory. "
        + "Rent one for each solve from WorkspacePool<{1}>, or make it [ThreadStatic].",
        Category, Warning, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.SharedWorkspace));

    public static readonly DiagnosticDescriptor RefusedNumberType = new(
        DiagnosticIds.RefusedNumberType,
        "A call has a number type that is refused",
        "This call throws, since '{0}' cannot be the number type: {1}. Use {2}.",
        Category, Warning, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.RefusedNumberType));

    public static readonly DiagnosticDescriptor BadCostType = new(
        DiagnosticIds.BadCostType,
        "The cost type cannot be bound",
        "'{0}' cannot be the cost type: {1}",
        Category, Error, isEnabledByDefault: true, HelpPage.On(DiagnosticIds.BadCostType), customTags: NotConfigurable);
}
