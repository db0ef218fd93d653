namespace DueDateKernel.Generators.Writing;

/// <summary>
/// Writes the overload of a method that takes the caller's jobs: it copies their members out and calls the other.
/// </summary>
internal static class JobWriter
{
    /// <summary>The inputs of the span overload, with the jobs in place of those that their members supply.</summary>
    public static Input[] InputsOf(JobBinding job, Input[] inputs) =>
    [
        new($"~ReadOnlySpan<{job.Type}>", "jobs", "The jobs. Schedules and arcs call each by its index here."),
        .. inputs.Where(input => job.Columns.All(column => column.Input != input.Name)),
    ];

    public static void WriteBody(
        CodeWriter code, JobBinding job, NumberSpec number, string method, Input[] inputs, Action<string> declareColumn)
    {
        foreach (JobColumn column in job.Columns)
        {
            declareColumn(column.Input);
        }

        code.Line("for (int i = 0; i < jobs.Length; i++)").Open();
        if (job.IsReference)
        {
            code.Line($"{job.Type} job = jobs[i] ?? throw ~Declared.NullJob(i);");
        }

        foreach (JobColumn column in job.Columns)
        {
            string value = $"{(job.IsReference ? "job" : "jobs[i]")}.{column.Member}";
            value = column.NeedsConversion ? $"~Declared.Whole<{number.Name}>(checked((long){value}))" : value;
            code.Line($"{column.Input}[i] = {value};");
        }

        code.Close().Gap().List($"return {method}{number.TypeParameters}(", inputs.Select(input => input.Name), ");").Close();
    }
}
