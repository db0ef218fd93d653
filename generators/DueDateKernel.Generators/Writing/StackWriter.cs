namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the stack memory of a class with <c>MaxJobs</c>.</summary>
/// <remarks>
/// <c>stackalloc</c> takes only unmanaged types. Any other number type, and an open one, goes into an inline array, whose
/// length must be known now and so comes from the catalog's bound.
/// </remarks>
internal static class StackWriter
{
    // The JIT clears a block of constant size with a few vector stores, but any other block in a slow loop. So a small
    // class takes room for MaxJobs, and a large one only for the jobs at hand.
    private const int MostJobsOfConstantSize = 32;

    public static void WriteWorkspace(CodeWriter code, Declaration declaration)
    {
        NumberSpec number = declaration.Number;
        string count = declaration.MaxJobs <= MostJobsOfConstantSize ? "MaxJobs" : "durations.Length";
        code.Line($"~WorkspaceSize size = ~{declaration.Solver.Solver}.WorkspaceFor({count});");
        if (!number.IsUnmanaged)
        {
            code.Line($"StackNumbers{number.TypeParameters} numbers = default;");
        }

        string numbers = number.IsUnmanaged ? $"stackalloc {number.Name}[(int)size.Numbers]" : "numbers";
        code.Line($"~Scratch<{number.Name}> workspace = new(stackalloc long[(int)size.Words], {numbers});");
    }

    public static void WriteColumn(CodeWriter code, Declaration declaration, string name)
    {
        NumberSpec number = declaration.Number;
        if (number.IsUnmanaged)
        {
            string memory = declaration.MaxJobs <= MostJobsOfConstantSize
                ? $"(stackalloc {number.Name}[MaxJobs])[..jobs.Length]"
                : $"stackalloc {number.Name}[jobs.Length]";
            code.Line($"~Span<{number.Name}> {name} = {memory};");
        }
        else
        {
            code.Line($"StackColumn{number.TypeParameters} {name}Buffer = default;")
                .Line($"~Span<{number.Name}> {name} = {name}Buffer[..jobs.Length];");
        }
    }

    public static void WriteBuffers(CodeWriter code, Declaration declaration)
    {
        if (!declaration.RunsOnStack || declaration.Number.IsUnmanaged)
        {
            return;
        }

        WriteBuffer(code, declaration.Number, "StackNumbers", $"{Math.Max(1, declaration.Solver.NumbersPerJob)} * (MaxJobs + 1)");
        if (declaration.Job is not null)
        {
            WriteBuffer(code, declaration.Number, "StackColumn", "MaxJobs");
        }
    }

    private static void WriteBuffer(CodeWriter code, NumberSpec number, string name, string length) => code.Gap()
        .Line($"[~InlineArray({length})]")
        .Line($"private struct {name}{number.TypeParameters}").Open()
        .Line($"private {number.Name} _element;").Close();
}
