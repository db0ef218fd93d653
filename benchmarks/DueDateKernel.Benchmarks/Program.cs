using BenchmarkDotNet.Running;
using DueDateKernel.Benchmarks;

switch (args)
{
    case ["--ratios", .. string[] filters]:
        return RatioReport.Print(Contests.Ratios, filters);
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Contest).Assembly).Run(args);
        return 0;
}
