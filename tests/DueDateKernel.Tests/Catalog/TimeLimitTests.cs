using DueDateKernel.CompilerServices;

namespace DueDateKernel.Tests.Catalog;

public sealed class TimeLimitTests
{
    [Theory]
    [InlineData(60_000, 1, 59_995)]
    [InlineData(1, 0, 0)]
    public void The_time_before_the_search_counts_against_its_limit(int limit, int leastLeft, int mostLeft)
    {
        SearchOptions<double> options = new() { TimeLimit = TimeSpan.FromMilliseconds(limit) };
        ProblemData<double> data = new(new() { Jobs = [new(1)] }, DueDates.Classes, options);
        Thread.Sleep(10);
        Assert.InRange(data.Options.TimeLimit.Value.TotalMilliseconds, leastLeft, mostLeft);
    }
}
