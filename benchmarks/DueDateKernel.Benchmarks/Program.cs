using System.Globalization;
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
    ["--book-margins"] => MarginSimulation.Print(),
    ["--book-margins", string load, string noise] =>
        MarginSimulation.Print(Number(load), Number(noise)),
    ["--service-load", string port] => ServiceLoad.Print(port),
    _ => RunBenchmarkDotNet(args),
};

static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

static int RunBenchmarkDotNet(string[] args)
{
    IConfig config = DefaultConfig.Instance.WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(60));
    IEnumerable<Summary> summaries = BenchmarkSwitcher.FromTypes([typeof(ContestBenchmarks)]).Run(args, config);
    return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
}
