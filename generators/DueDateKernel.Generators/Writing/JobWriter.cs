namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the parts of an overload for the caller's jobs, which copies their members out and calls the other.</summary>
internal sealed class JobWriter(CodeWriter code, JobBinding job, NumberSpec number)
{
    public void WriteCopy(Action<string> declareColumn)
    {
        foreach (JobColumn column in job.Columns)
        {
            declareColumn(column.Input);
            if (column.IsOptional)
            {
                // Only a class that searches has one, and that allocates anyway.
                code.Line($"~Span<bool> {JobColumn.Presence} = new bool[jobs.Length];");
            }
        }

        code.Line("for (int i = 0; i < jobs.Length; i++)").Open();
        if (job.IsReference)
        {
            code.Line($"{job.Type} job = jobs[i] ?? throw ~Declared.NullJob(i);");
        }

        foreach (JobColumn column in job.Columns)
        {
            string member = $"{(job.IsReference ? "job" : "jobs[i]")}.{column.Member}";
            if (column.IsOptional)
            {
                code.Line($"if ({member} is {{ }} agreed)").Open()
                    .Line($"{JobColumn.Presence}[i] = true;")
                    .Line($"{column.Input}[i] = {AsNumber(column, "agreed")};").Close();
            }
            else
            {
                code.Line($"{column.Input}[i] = {AsNumber(column, member)};");
            }
        }

        code.Close().Gap();
    }

    /// <summary>Calls the overload on spans.</summary>
    /// <param name="receiver">What stands before the call, such as <c>return</c>.</param>
    /// <param name="method">Its name.</param>
    /// <param name="inputs">Its parameters.</param>
    public void WriteCall(string receiver, string method, Input[] inputs) =>
        code.List($"{receiver} {method}{number.TypeParameters}(", inputs.Select(input => input.Name), ");");

    public void WriteDates()
    {
        JobColumn? due = job.Columns.FirstOrDefault(column => column is { Field: JobField.Due, Kind: MemberKind.Date });
        string agreed = due is null ? "" : $", jobs[schedule.Order[position]].{due.Member}";
        code.Line("for (int position = 0; position < ~Math.Min(jobs.Length, dates.Length); position++)").Open()
            .Line($"dates[position] = ~Dated.At(calendar, schedule, position{agreed});").Close()
            .Gap();
    }

    private string AsNumber(JobColumn column, string member) => column.Kind switch
    {
        MemberKind.Number => member,
        MemberKind.Integer => $"~Declared.Whole<{number.Name}>(checked((long){member}))",
        MemberKind.WorkingTime => $"~Dated.Duration<{number.Name}>(calendar, {member}, i)",
        MemberKind.Date when column.Field == JobField.Due => $"~Dated.Deadline<{number.Name}>(calendar, {member}, i)",
        MemberKind.Date => $"~Dated.Beginning<{number.Name}>(calendar, {member}, i)",
    };
}
