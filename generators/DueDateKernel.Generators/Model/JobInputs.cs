namespace DueDateKernel.Generators.Model;

/// <summary>The job fields that a solver may take, and what generated code calls them.</summary>
internal static class JobInputs
{
    public static IReadOnlyList<JobField> Fields { get; } =
        [.. JobFields.Numbers.Where(id => id.Info() is { IsForQuotes: false, IsOfShop: false })];

    /// <summary>The span that holds it for all jobs, such as <c>dueDates</c>.</summary>
    public static string InputName(this JobField field) => Casing.Camel(StemOf(field)) + "s";

    /// <summary>The attribute that marks it in a job type, such as <c>JobDueDate</c>.</summary>
    public static string Mark(this JobField field) => "Job" + StemOf(field);

    public static JobField? FieldOf(string input) =>
        Fields.Cast<JobField?>().FirstOrDefault(field => field!.Value.InputName() == input);

    /// <summary>Whether a job may have a value of its own in place of the setting.</summary>
    public static bool MayDifferByJob(this Setting setting) => Fields.Any(field => field.Info().Overrides == setting);

    private static string StemOf(JobField field) => string.Concat(field.Info().Noun.Split(' ').Select(Casing.Pascal));
}
