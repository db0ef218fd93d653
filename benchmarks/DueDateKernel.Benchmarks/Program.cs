using BenchmarkDotNet.Running;
using DueDateKernel.Benchmarks;

switch (args)
{
    case ["--ratios", .. string[] filters]:
        return RatioReport.Print(Contests.Ratios, filters);
    case ["--scale", .. string[] filters]:
        return RatioReport.Print(ScaleContests.All, filters);
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Contest).Assembly).Run(args);
        return 0;
}
