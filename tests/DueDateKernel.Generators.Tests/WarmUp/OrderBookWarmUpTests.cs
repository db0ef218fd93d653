namespace DueDateKernel.Generators.Tests.WarmUp;

public sealed class OrderBookWarmUpTests
{
    private static readonly FreshProcess Traffic = new("BookTraffic");

    [Fact]
    public void After_a_warm_up_no_operation_compiles_a_method() => Assert.Equal("0", Traffic.Run("warm"));

    [Fact]
    public void Without_one_they_do() => Assert.NotEqual("0", Traffic.Run("cold"));
}
