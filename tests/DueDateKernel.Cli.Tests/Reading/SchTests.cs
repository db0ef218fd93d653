namespace DueDateKernel.Cli.Tests.Reading;

public sealed class SchTests
{
    private const string Two = "  2\r\n     2\r\n     5     4     9\r\n     3     2     7\r\n     1\r\n     8     1     1\r\n";

    [Fact]
    public void Every_instance_is_solved() =>
        Assert.Equal(["10", "0"], Run.Solve("sch2.txt", Two).Succeeded().JsonLines.Select(answer => answer.Text("objective")));

    [Fact]
    public void One_instance_can_be_chosen()
    {
        Assert.Equal("1=8", Run.Solve("sch2.txt", Two, "--instance 2 --format json --exact").Durations);
        Run.Solve("sch2.txt", Two, "--instance 3").Refused("no instance 3", "holds 2");
        Run.Solve("sch2.txt", Two, "--instance 0").Refused("--instance");
    }

    [Fact]
    public void A_lone_instance_needs_no_count_of_instances() =>
        Assert.Equal("1=5 2=3", Run.Solve("a.txt", "2\n5 4 9\n3 2 7").Durations);

    [Theory]
    [InlineData("2\n1\n5 4 9\n", "ends before the number of jobs of instance 2")]
    [InlineData("1\n2\n5 4 9\n3 2\n", "line 4: In an OR-Library sch file this line must be job 2 of 2")]
    [InlineData("1\n1\n5 4 9\n3 2 7\n", "line 4: This line follows the last job")]
    [InlineData("1\n2\n5 4 9\n3 x 7\n", "line 4, column 3: earlinessCost of job '2'")]
    [InlineData("1\n2000000000\n5 4 9\n", "10,000,000 jobs")]
    public void A_file_that_breaks_its_counts_is_refused(string text, string cause) => Run.Solve("a.txt", text).Refused(cause);
}
