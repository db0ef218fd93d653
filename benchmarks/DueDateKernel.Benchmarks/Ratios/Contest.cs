namespace DueDateKernel.Benchmarks;

/// <summary>Two ways to do one job on the same inputs. Each takes the number of an input and returns the objective.</summary>
/// <param name="Inputs">How many inputs rotate, so that the branch predictor cannot learn one.</param>
/// <param name="Baseline">The fair plain version.</param>
/// <param name="Ours">The library.</param>
/// <param name="SameAnswer">Whether the two must agree, which is checked before anything is timed.</param>
/// <param name="BeforeBaseline">Work that the baseline needs before each call, and is not charged for.</param>
internal sealed record Contestants(
    int Inputs, Func<int, double> Baseline, Func<int, double> Ours, bool SameAnswer = true, Action<int>? BeforeBaseline = null);

/// <summary>One row of a report. Its inputs are made only when it runs.</summary>
internal sealed record Contest(string Name, int Size, string Baseline, Func<Contestants> Prepare)
{
    /// <summary>A variable that must be 0 when the runtime starts, so that the contest needs a process of its own.</summary>
    public string? SwitchOff { get; init; }

    /// <summary>One of many rows that run the same code, so that each is timed for less long.</summary>
    public bool IsBrief { get; init; }

    public override string ToString() => $"{Name}/{Size}/{Baseline}";
}
