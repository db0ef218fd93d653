using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using DueDateKernel.Benchmarks;

return args switch
{
    ["--ratios", .. string[] filters] => RatioReport.Print(Contests.Ratios, filters),
    ["--scale", .. string[] filters] => RatioReport.Print(ScaleContests.All, filters),
    ["--latency"] => Latency.Print(),
    ["--book-latency"] => OrderBookLatency.Print(),
    ["--service-load", string port] => ServiceLoad.Print(port),
    _ => RunBenchmarkDotNet(args),
};

static int RunBenchmarkDotNet(string[] args)
{
    IConfig config = DefaultConfig.Instance.WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(60));
    IEnumerable<Summary> summaries = BenchmarkSwitcher.FromTypes([typeof(ContestBenchmarks)]).Run(args, config);
    return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
}
