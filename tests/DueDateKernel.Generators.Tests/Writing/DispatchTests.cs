namespace DueDateKernel.Generators.Tests.Writing;

public sealed class DispatchTests
{
    private const string Classes = """
        [DueDateProblem(Rule.Con, Objective.EarlinessTardiness)] public static partial class General;
        [DueDateProblem(Rule.Con, Objective.EarlinessTardiness, MaxJobs = 3)] public static partial class Small;
        [DueDateProblem("1 | d_j := d | sum(E_j + T_j)")] public static partial class Mad;
        [DueDateProblem("1 | d_j := d | sum(0.5 E_j + beta T_j)")] public static partial class Halved;
        [DueDateProblem("1 | r_j, p_j = p, d_j := d | sum(alpha E_j + beta T_j + gamma d)")] public static partial class Batches;
        [DueDateProblem("1 | d_j := k p_j | sum(alpha E_j + beta_j T_j)")] public static partial class Groups;
        [DueDateProblem(Rule.Slk, Objective.Earliness, ProblemFeatures.Exponential)] public static partial class Perishable;
        """;

    private const string Dispatch = """
        [DueDateDispatch(
            typeof(General), typeof(Small), typeof(Mad), typeof(Halved), typeof(Batches), typeof(Groups), typeof(Perishable))]
        public static partial class Quotes;
        public static class Test
        {
            public static (Func<Problem<double>, Plan<double>>, Func<Problem<long>, Plan<long>>) Run() =>
                (p => Quotes.Solve(p), p => Quotes.Solve(p));
        }
        """;

    private static readonly Lazy<(Func<Problem<double>, Plan<double>> Real, Func<Problem<long>, Plan<long>> Whole)> Solve =
        new(() => Consumer.Of(Classes + Dispatch).Run<(Func<Problem<double>, Plan<double>>, Func<Problem<long>, Plan<long>>)>());

    [Fact]
    public void Generated_code_matches_its_snapshot() => Snapshot.Matches("dispatch", Consumer.Of(Classes + Dispatch));

    [Fact]
    public void The_most_specific_class_that_fits_is_picked()
    {
        static void Picks(string expected, Problem<double> problem)
        {
            Plan<double> plan = Solve.Value.Real(problem);
            Assert.Equal((expected, DueDates.Solve(problem).Objective), (plan.Class.Name, plan.Objective));
        }

        Problem<double> con = Samples.Of("con");
        Picks("General", con);
        Picks("Small", con with { Jobs = [.. con.Jobs.Take(3)] });
        Picks("Mad", con with { TardinessCost = 1, DueDateCost = 0 });
        Picks("General", con with { TardinessCost = 1 });
        Picks("Halved", con.WithJobs(job => job with { EarlinessCost = 0.5 }) with { DueDateCost = 0 });
        Picks("Batches", Samples.Of("con-equal-durations"));
        Picks("Groups", Samples.Of("twk-et").WithJobs(job => job with { EarlinessCost = null }));
        Picks("Perishable", Samples.Of("slk-earliness-exp").WithJobs(job => job with { EarlinessCost = null, After = null }));
        Assert.Equal(
            "General",
            Solve.Value.Whole(Samples.Of<long>(Samples.Class("con")) with { EarlinessCost = 0, DueDateCost = 0 }).Class.Name);
    }

    [Theory]
    [InlineData("con-fixed-order", "Batches")]
    [InlineData("twk-et", "Groups")]
    [InlineData("slk-tmax", "Perishable")]
    public void Data_outside_the_set_is_refused_with_the_nearest_declared_class(string name, string nearest)
    {
        Problem<double> problem = name == "con-fixed-order"
            ? Samples.Of(name).WithJobs(job => job with { Duration = 1 })
            : Samples.Of(name);
        DueDateException error = Assert.Throws<DueDateException>(() => Solve.Value.Real(problem));
        Assert.Equal(ErrorCode.UnsupportedProblem, error.Code);
        Assert.Contains($"class is {nearest} (", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_class_that_bounds_q_takes_only_problems_that_do()
    {
        Func<Problem<double>, ProblemClass> classify = Consumer.Of("""
            [DueDateProblem<double>("1 | PPW, q >= 0 | max |L_j|")] static partial class Bounded;
            [DueDateDispatch(typeof(Bounded))] static partial class Quotes;
            public static class Test { public static Func<Problem<double>, ProblemClass> Run() => Quotes.Classify; }
            """).Run<Func<Problem<double>, ProblemClass>>();

        Assert.Equal("Bounded", classify(Samples.Of("ppw-deviation")).Name);
        Assert.Throws<DueDateException>(() => classify(Samples.Of("ppw-deviation") with { NonNegativeQ = false }));
    }

    [Fact]
    public void A_class_with_a_job_count_takes_only_that_many()
    {
        Func<Problem<double>, ProblemClass> classify = Consumer.Of("""
            [DueDateProblem<double>("1 | CON | sum(E_j + T_j)", MaxJobs = 2)] static partial class Few;
            [DueDateProblem<double>("1 | CON | sum(E_j + T_j)", JobCount = 2)] static partial class Two;
            [DueDateProblem<double>("1 | CON | sum(E_j + T_j)", JobCount = 4)] static partial class Four;
            [DueDateDispatch(typeof(Few), typeof(Two), typeof(Four))] static partial class Quotes;
            public static class Test { public static Func<Problem<double>, ProblemClass> Run() => Quotes.Classify; }
            """).Run<Func<Problem<double>, ProblemClass>>();
        string ClassOf(int count) => classify(new() { Jobs = new Job<double>[count] }).Name;

        Assert.Equal(["Few", "Two", "Four"], [ClassOf(1), ClassOf(2), ClassOf(4)]);
        DueDateException error = Assert.Throws<DueDateException>(() => ClassOf(3));
        Assert.Contains("another number of jobs", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Classes_may_come_from_another_assembly_and_share_a_name()
    {
        MetadataReference other = MetadataReference.CreateFromImage(Consumer.Of(Classes).Emit());
        Consumer consumer = new(Consumer.Compile("""
            using DueDateKernel;
            namespace Shop;
            [DueDateProblem<Rational>(Rule.Slk, Objective.EarlinessTardiness)] static partial class Mad<T>;
            [DueDateDispatch(typeof(global::Mad), typeof(Mad<>), typeof(Halved))] static partial class Quotes;
            """).WithAssemblyName("Shop").AddReferences(other));

        consumer.Emit();
        Assert.Contains("public static Plan<Rational> Solve(", consumer.Generated[^1], StringComparison.Ordinal);
    }
}
