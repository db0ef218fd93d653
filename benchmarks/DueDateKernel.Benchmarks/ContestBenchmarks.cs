using BenchmarkDotNet.Attributes;

namespace DueDateKernel.Benchmarks;

/// <summary>The contests of the quick mode under BenchmarkDotNet, for its statistics and its diagnosers.</summary>
[MemoryDiagnoser]
public class ContestBenchmarks
{
    private Contestants _contestants = null!;
    private int _next;

    public static IEnumerable<string> Cases => Contests.Managed.Select(contest => contest.ToString());

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => _contestants = Contests.Managed.Single(contest => contest.ToString() == Case).Prepare();

    [Benchmark(Baseline = true)]
    public double Baseline() => _contestants.Baseline(Next());

    [Benchmark]
    public double Ours() => _contestants.Ours(Next());

    private int Next() => _next = _next + 1 == _contestants.Inputs ? 0 : _next + 1;
}
