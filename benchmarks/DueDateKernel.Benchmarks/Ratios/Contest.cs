namespace DueDateKernel.Benchmarks;

/// <summary>Two ways to do one job on the same inputs. Each takes the number of an input and returns the objective.</summary>
/// <param name="Inputs">How many inputs rotate, so that the branch predictor cannot learn one.</param>
/// <param name="Baseline">The fair plain version.</param>
/// <param name="Ours">The library.</param>
/// <param name="SameAnswer">Whether the two must agree, which is checked before anything is timed.</param>
internal sealed record Contestants(int Inputs, Func<int, double> Baseline, Func<int, double> Ours, bool SameAnswer = true);

/// <summary>One row of a report. Its inputs are made only when it runs.</summary>
public sealed class Contest
{
    internal Contest(string name, int size, string baseline, Func<Contestants> prepare) =>
        (Name, Size, Baseline, Prepare) = (name, size, baseline, prepare);

    internal string Name { get; }

    internal int Size { get; }

    internal string Baseline { get; }

    internal Func<Contestants> Prepare { get; }

    public override string ToString() => $"{Name}/{Size}";
}
