namespace DueDateKernel.Generators;

/// <summary>The ids, which the code fixes share. An id is never reused.</summary>
internal static class DiagnosticIds
{
    public const string NpHard = "DDK001";
    public const string NoSolver = "DDK002";
    public const string BadNotation = "DDK003";
    public const string UnfitNumberType = "DDK004";
    public const string BadConstant = "DDK005";
    public const string WorkspaceInLoop = "DDK006";
    public const string NotPartial = "DDK007";
    public const string UnusedSetting = "DDK008";
    public const string BadMaxJobs = "DDK009";
    public const string BadJobType = "DDK010";
    public const string IgnoredMember = "DDK011";
    public const string UnfitHost = "DDK012";
    public const string BadDispatch = "DDK013";
    public const string SharedWorkspace = "DDK014";
    public const string RefusedNumberType = "DDK015";
    public const string BadCostType = "DDK016";

    /// <summary>The property of <see cref="UnfitNumberType"/> that lists types that would serve, between commas.</summary>
    public const string Replacements = nameof(Replacements);
}
