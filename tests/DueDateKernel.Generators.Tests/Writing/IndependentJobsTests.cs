namespace DueDateKernel.Generators.Tests.Writing;

public sealed class IndependentJobsTests
{
    [Theory]
    [InlineData("Slk")]
    [InlineData("Twk")]
    [InlineData("Ppw")]
    [InlineData("Given")]
    public void A_class_without_releases_and_arcs_mentions_neither(string rule)
    {
        Consumer consumer =
            Consumer.Of($"[DueDateProblem(Rule.{rule}, Objective.MaxTardiness, MaxJobs = 9)] static partial class Quote;");
        consumer.Emit();
        Assert.Contains($"IndependentJobs.Solve{rule}<T>(", consumer.Generated[0], StringComparison.Ordinal);
        Assert.DoesNotMatch("releases|precedence", consumer.Generated[0]);
    }
}
