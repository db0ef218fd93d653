namespace DueDateKernel.Files;

/// <summary>How a table is read, as <c>ddk inspect</c> shows it.</summary>
public sealed class Inspection
{
    internal Inspection()
    {
    }

    /// <summary>Every column of the table that has a header or a value, in order, and then each formula.</summary>
    public IReadOnlyList<InspectedColumn> Columns { get; internal init; } = [];

    /// <summary>The number of rows that are jobs.</summary>
    public int JobCount { get; internal init; }

    /// <summary>The rows that are not, by their reasons.</summary>
    public IReadOnlyList<RowsLeftOut> RowsLeftOut { get; internal init; } = [];

    /// <summary>What was filled in or chosen, each with its place.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The open doubts, for which <see cref="ProblemFileOptions.Strict"/> refuses the table.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; internal init; } = [];

    /// <summary>Why the table cannot be read with these options, if it cannot. Its values are then as they are written.</summary>
    public InputException? Error { get; internal init; }
}

/// <summary>One column of an <see cref="Inspection"/>.</summary>
/// <param name="Header">Its header, or the text of a formula.</param>
/// <param name="Field">The name of the job field that it feeds, if it feeds one.</param>
/// <param name="Use">In words, what it is read as or why it is not read.</param>
/// <param name="Unit">The unit of time of its values, if they have one.</param>
/// <param name="Values">Its first few different values. Those of a field are as the jobs have them.</param>
public sealed record InspectedColumn(string Header, string? Field, string Use, TimeUnit? Unit, IReadOnlyList<string> Values);

/// <summary>The rows of an <see cref="Inspection"/> that are no jobs for one reason.</summary>
/// <param name="Reason">The reason, as it is said of the first.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Lines">The lines of the first ten, from 1.</param>
public sealed record RowsLeftOut(string Reason, int Count, IReadOnlyList<long> Lines);
