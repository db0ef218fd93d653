namespace DueDateKernel.Generators.Tests.Reading;

public sealed class JobTypeTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";
    private const string Quote = $"[DueDateProblem<long>({Con}, JobType = typeof(Order))] partial class Quote;";

    [Theory]
    [InlineData(
        "mark a member with [JobDuration]",
        $"record Order(int Hours); [DueDateProblem({Con}, «JobType = typeof(Order)»)] partial class Quote;")]
    [InlineData(
        "mark a member with [JobDueDate]",
        "record Order([JobDuration] int Hours); [DueDateProblem(\"1||Tmax\", «JobType = typeof(Order)»)] partial class Quote;")]
    [InlineData("name a class", $"[DueDateProblem({Con}, «JobType = typeof(int[])»)] partial class Quote;")]
    [InlineData("name a class", $"ref struct Order; [DueDateProblem({Con}, «JobType = typeof(Order)»)] partial class Quote;")]
    [InlineData("both marked", $"record Order([JobDuration] int Hours, [JobDuration] int «Days»); {Quote}")]
    [InlineData("'string', which is no number or time", $"record Order([JobDuration] string «Hours»); {Quote}")]
    [InlineData("might lose digits", $"record Order([JobDuration] double «Hours»); {Quote}")]
    [InlineData("or a TimeSpan", $"record Order([JobDuration] DateOnly «Work»); {Quote}")]
    [InlineData(
        "make 'Due' nullable",
        "record Order([JobDuration] int Hours, [JobDueDate] int «Due»); "
        + "[DueDateProblem(\"1 | agreed, CON | sum(E_j + T_j)\", JobType = typeof(Order), AcceptNpHard = true)] "
        + "partial class Quote;")]
    [InlineData("'long?'", $"record Order([JobDuration] long? «Hours»); {Quote}")]
    [InlineData("can read", $"class Order {{ [JobDuration] private long «Hours» => 1; }} {Quote}")]
    [InlineData("can read", $"class Order {{ [JobDuration] public static long «Hours» => 1; }} {Quote}")]
    [InlineData("can read", $"class Order([JobDuration] long «hours») {{ public long Work => hours; }} {Quote}")]
    public void A_job_type_that_cannot_be_bound_is_an_error(string fragment, string source) =>
        Check.Reports("DDK010", fragment, source);

    [Fact]
    public void A_marked_member_that_the_class_ignores_is_a_warning() => Check.Reports(
        "DDK011",
        "'Order.Ready' is marked [JobRelease]",
        $"record Order([JobDuration] int Hours, [JobRelease] int Ready); "
        + $"[DueDateProblem({Con}, «JobType = typeof(Order)»)] partial class Quote;");

    [Fact]
    public void An_unmarked_member_is_no_warning() => Check.Accepts($"record Order([JobDuration] int Hours, int Ready); {Quote}");

    [Fact]
    public void A_job_cost_without_a_member_is_one_cost_for_all_jobs() => Check.Accepts("""
        record Order([JobDuration] int Hours, [JobTardinessCost] double Penalty);
        [DueDateProblem<double>(Rule.Twk, Objective.EarlinessTardiness, ProblemFeatures.JobCosts,
            JobType = typeof(Order), MaxJobs = 4)]
        partial class Quote
        {
            public static double Factor(Order[] orders) => Solve(orders, earlinessCost: 2, new Schedule<double>(4)).K;
        }
        """);
}
