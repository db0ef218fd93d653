namespace DueDateKernel.Generators.Tests.Reading;

/// <summary>For each diagnostic about the attribute: where it fires, and the nearest cases in which it must not.</summary>
public sealed class DiagnosticTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";

    [Theory]
    [InlineData("DDK002", "which has Objective.MaxTardiness", "<double>(«Rule.TwkPower, Objective.EarlinessTardiness»)")]
    [InlineData(
        "DDK002", "which needs the feature Preemption", "(Rule.TwkPower, Objective.MaxTardiness, «ProblemFeatures.Releases»)")]
    [InlineData(
        "DDK002",
        "Releases have no meaning",
        "(«features: ProblemFeatures.Releases», objective: Objective.MaxDeviation, rule: Rule.Ppw)")]
    [InlineData("DDK002", "does not allow the feature Preemption", "(«\"1 | pmtn, d_j := d | sum(E_j + T_j)\"»)")]
    [InlineData("DDK003", "'pmnt' is not known", "(\"1 | «pmnt», d_j | Tmax\")")]
    [InlineData("DDK003", "'ξ' is not known", "(@\"1 | d_j | «ξ» Tmax\")")]
    [InlineData("DDK003", "'ξ' is not known", "(\"\"\"1 | d_j | «ξ» Tmax\"\"\")")]
    [InlineData("DDK003", "'ξ' is not known", "(«\"1 | d_j | \\u03be Tmax\"»)")]
    [InlineData("DDK003", "as the first field", "(«\"2 | d_j\" + \" | Tmax\"»)")]
    [InlineData("DDK003", "three fields", "(«null!»)")]
    [InlineData("DDK004", "needs division. Use Rational or double.", "<«long»>(Rule.Twk, Objective.MaxTardiness)")]
    [InlineData("DDK004", "needs division", "<«BigInteger»>(Rule.Ppw, Objective.MaxDeviation)")]
    [InlineData("DDK004", "QSquaredCost the answer needs division", "<«int»>(\"1 | SLK | gamma q^2 + Tmax\")")]
    [InlineData(
        "DDK004", "needs exp, whose values are irrational. Use double.", "<«Rational»>(Rule.Slk, Objective.Earliness, Eta = 1)")]
    [InlineData("DDK004", "can be negative. Use long or double.", $"<«uint»>({Con})")]
    [InlineData("DDK004", "can be negative. Use Rational or double.", "<«UInt128»>(Rule.Twk, Objective.MaxTardiness)")]
    [InlineData("DDK004", "it is unsigned", $"<«char»>({Con})")]
    [InlineData("DDK004", "few sums survive. Use double.", $"<«Half»>({Con})")]
    [InlineData("DDK004", "needs pow", "<«decimal»>(Rule.TwkPower, Objective.MaxTardiness)")]
    [InlineData("DDK004", "cannot hold EarlinessCost = 0.5", $"<«long»>({Con}, EarlinessCost = 0.5)")]
    [InlineData("DDK004", "cannot hold EarlinessCost = 3000000000", $"<«int»>({Con}, EarlinessCost = 3e9)")]
    [InlineData("DDK005", "TardinessCost is -2, so make it finite and zero or more", $"<double>({Con}, «TardinessCost = -2»)")]
    [InlineData("DDK005", "DueDateCost is NaN", $"({Con}, «DueDateCost = double.NaN»)")]
    [InlineData("DDK005", "finite", $"({Con}, «DueDateCost = double.PositiveInfinity»)")]
    [InlineData("DDK005", "positive", "(Rule.Slk, Objective.Earliness, «Eta = 0»)")]
    [InlineData("DDK005", "1 or more", "(Rule.TwkPower, Objective.MaxTardiness, «CMax = 0.5»)")]
    [InlineData("DDK005", "negative cost", "(\"1 | CON | sum(E_j «- 2 T_j»)\")")]
    [InlineData("DDK005", "fraction such as 1/3", $"<Rational>({Con}, «EarlinessCost = 1.0 / 3»)")]
    [InlineData("DDK005", "named value", "(«(Rule)17», Objective.Earliness)")]
    [InlineData(
        "DDK008", "Remove QCost, because Rule.Con with Objective.EarlinessTardiness does not use it", $"({Con}, «QCost = 1»)")]
    [InlineData("DDK008", "the feature FromRelease", $"({Con}, «ProblemFeatures.FromRelease»)")]
    [InlineData("DDK008", "no symbol", "(\"1 | CON | sum(E_j + T_j)\", «EarlinessCost = 2»)")]
    [InlineData("DDK008", "JobCosts", "(Rule.Given, Objective.MaxTardiness, ProblemFeatures.JobCosts, «TardinessCost = 2»)")]
    [InlineData("DDK009", "MaxJobs is 0", $"({Con}, «MaxJobs = 0»)")]
    [InlineData("DDK009", "JobCount is -1", $"({Con}, «JobCount = -1»)")]
    [InlineData("DDK008", "JobCount fixes", $"({Con}, «MaxJobs = 9», JobCount = 8)")]
    [InlineData("DDK009", "1 to 256", $"({Con}, «MaxJobs = 257»)")]
    public void A_broken_attribute_gets_one_error_at_its_cause(string id, string fragment, string attribute)
    {
        string result = attribute.StartsWith('<') ? "Result" : "Result<double>";
        Check.Reports(
            id,
            fragment,
            $"[DueDateProblem{attribute}] static partial class Quote; class User {{ public Quote.{result} Last => default; }}");
    }

    [Theory]
    [InlineData("(Rule.Twk, Objective.MaxTardiness, ProblemFeatures.Releases | ProblemFeatures.Preemption)")]
    [InlineData(
        "(Rule.Twk, Objective.MaxTardiness, ProblemFeatures.Precedence | ProblemFeatures.EqualDurations | "
        + "ProblemFeatures.FactorCost)")]
    [InlineData("(Rule.Slk, Objective.MaxTardiness, ProblemFeatures.SeriesParallel | ProblemFeatures.Preemption)")]
    [InlineData("(\"1 | pmtn, d_j | α Tmax\")")]
    [InlineData("<long>(Rule.Slk, Objective.MaxTardiness)")]
    [InlineData("<long>(\"1 | SLK | Phi(q) + Tmax\")")]
    [InlineData("<Rational>(Rule.Twk, Objective.MaxTardiness, KSquaredCost = 0.25)")]
    [InlineData("<Rational>(Rule.Slk, Objective.Earliness)")]
    [InlineData("<float>(Rule.TwkPower, Objective.MaxTardiness, CMax = 1)")]
    [InlineData($"<long>({Con}, EarlinessCost = 3e9, TardinessCost = 0, DueDateCost = -0.0)")]
    [InlineData("(\"1 | CON | sum(alpha E_j + T_j)\", EarlinessCost = 2)")]
    [InlineData($"({Con}, MaxJobs = 1)")]
    [InlineData($"({Con}, MaxJobs = 256)")]
    public void A_sound_attribute_gets_nothing(string attribute) =>
        Check.Accepts($"[DueDateProblem{attribute}] static partial class Quote;");

    [Theory]
    [InlineData(
        "DDK004", "where T : struct, INumber<T>", $"[DueDateProblem({Con})] partial class Quote<«T»> where T : INumber<T>;")]
    [InlineData(
        "DDK004",
        "struct, IFloatingPointIeee754<T>",
        "[DueDateProblem(Rule.TwkPower, Objective.MaxTardiness)] partial class Quote<«T»> where T : struct, INumber<T>;")]
    [InlineData("DDK007", "'partial' to 'Quote'", $"[DueDateProblem({Con})] static class «Quote»;")]
    [InlineData("DDK007", "'partial' to 'Shop'", $"struct «Shop» {{ [DueDateProblem({Con})] partial class Quote; }}")]
    [InlineData("DDK007", "'partial' to 'Quotes'", "[DueDateDispatch] class «Quotes»;")]
    [InlineData("DDK012", "'file'", $"[DueDateProblem({Con})] file partial class «Quote»;")]
    [InlineData("DDK012", "called 'Result'", $"[DueDateProblem({Con})] partial class Quote {{ public int «Result» => 0; }}")]
    [InlineData("DDK012", "called 'Solve'", $"[DueDateProblem({Con})] partial class «Solve»;")]
    [InlineData(
        "DDK012",
        "declared twice",
        $"[DueDateProblem({Con})] partial class Quote; [«DueDateProblem<long>»({Con})] partial class Quote;")]
    [InlineData("DDK012", "declared twice", $"[DueDateProblem({Con}), «DueDateDispatch»] partial class Quote;")]
    [InlineData("DDK013", "declares no class", "[DueDateDispatch(«typeof(string)»)] partial class Quotes;")]
    [InlineData("DDK013", "declares no class", "[DueDateDispatch(«typeof(Quotes)»)] partial class Quotes;")]
    [InlineData(
        "DDK013",
        "never be picked",
        $"[DueDateProblem({Con})] partial class A; [DueDateDispatch(typeof(A), «typeof(A)»)] partial class Quotes;")]
    [InlineData(
        "DDK013",
        "'int' and not 'long'",
        $"[DueDateProblem<long>({Con})] partial class A; [DueDateProblem<int>(\"1||Tmax\")] partial class B; "
        + "[DueDateDispatch(typeof(A), «typeof(B)»)] partial class Quotes;")]
    [InlineData(
        "DDK013",
        "needs division",
        $"[DueDateProblem<long>({Con})] partial class A; [DueDateProblem(\"1|TWK|Tmax\")] partial class B; "
        + "[DueDateDispatch(typeof(A), «typeof(B)»)] partial class Quotes;")]
    [InlineData(
        "DDK003",
        "as the first field",
        "[DueDateProblem(\"«2»||Tmax\")] partial class A; [DueDateDispatch(typeof(A))] partial class Quotes;")]
    public void A_broken_type_gets_one_error_at_its_cause(string id, string fragment, string source) =>
        Check.Reports(id, fragment, source);

    [Theory]
    [InlineData(
        "[DueDateProblem(Rule.TwkPower, Objective.MaxTardiness)] "
        + "partial class Quote<T> where T : struct, IFloatingPointIeee754<T>;")]
    [InlineData(
        "class Shop; "
        + $"partial struct Outer {{ [DueDateProblem({Con})] partial class Quote {{ public static void Verify() {{ }} }} }}")]
    [InlineData(
        $"[DueDateProblem({Con})] partial class A; [DueDateProblem<int>(\"1||Tmax\")] partial class B; "
        + "[DueDateDispatch(typeof(A), typeof(B))] partial class Quotes;")]
    [InlineData("[DueDateDispatch] partial class Everything<T>;")]
    public void A_sound_type_gets_nothing(string source) => Check.Accepts(source);

    [Theory]
    [InlineData("[DueDateProblem] partial class Quote;")]
    [InlineData("[DueDateProblem(Rule.Missing, Objective.Earliness)] partial class Quote;")]
    [InlineData("[DueDateProblem(1, 2, 3, 4)] partial class Quote;")]
    [InlineData($"[DueDateProblem<string>({Con})] partial class Quote;")]
    [InlineData($"[DueDateProblem<Missing>({Con})] partial class Quote;")]
    [InlineData($"[DueDateProblem<DateTime>({Con})] partial class Quote;")]
    [InlineData($"[DueDateProblem({Con}, MaxJobs = \"many\", Unknown = 1)] partial class Quote;")]
    [InlineData($"[DueDateProblem({Con}, JobType = typeof(Missing))] partial class Quote;")]
    [InlineData($"[DueDateProblem({Con})] partial interface IQuote;")]
    [InlineData($"[DueDateProblem({Con})] enum Quote;")]
    [InlineData($"[DueDateProblem({Con})] partial class")]
    [InlineData("[DueDateDispatch(typeof(Missing))] partial class Quotes;")]
    public void What_the_compiler_reports_itself_is_left_to_it(string source)
    {
        Consumer consumer = Consumer.Of(source);
        Assert.Empty(consumer.Findings);
        Assert.NotEmpty(consumer.CompilerProblems);
        Assert.All(consumer.CompilerProblems, problem => Assert.Equal("Source0.cs", problem.Location.SourceTree.FilePath));
    }
}
