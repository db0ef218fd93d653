namespace DueDateKernel.Files;

/// <summary>What <see cref="ProblemReader"/> found in a file.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ProblemFile<T>
    where T : struct, INumber<T>
{
    private readonly Place _place;

    internal ProblemFile(string name, Problem<T>[] problems, string[] notes, PlanWarning[] warnings) =>
        (_place, Problems, Notes, Warnings) = (new(name), problems, notes, warnings);

    /// <summary>The problems, in order. JSON Lines and an OR-Library file may hold several.</summary>
    public IReadOnlyList<Problem<T>> Problems { get; }

    /// <summary>The only problem.</summary>
    /// <exception cref="InputException">The file holds none, or several.</exception>
    public Problem<T> Problem => Problems is [var only]
        ? only
        : throw new InputException(Fault.Ambiguous, $"It holds {Problems.Count} requests, where one is expected.", _place);

    /// <summary>What was left out or filled in, each with its place. Show them to whoever made the file.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>What could change a date, and is read on a guess or not at all. Each names the option that settles it.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; }
}
