namespace DueDateKernel.Generators.Tests.Analyzers;

public sealed class HardnessTests
{
    private const string Con = "Rule.Con, Objective.EarlinessTardiness";

    [Theory]
    [InlineData("con-release because of the feature Releases", "con", $"{Con}, «ProblemFeatures.Releases»")]
    [InlineData("con-job-costs because of the feature JobCosts", "con", "«\"1 | CON | sum(alpha E_j + beta_j T_j)\"»")]
    [InlineData("con-precedence because of the feature SeriesParallel", "con", $"{Con}, «ProblemFeatures.SeriesParallel»")]
    [InlineData("the feature Precedence and the feature JobCosts", "con", "«\"1 | prec, CON | sum w_j |C_j - d|\"»")]
    [InlineData("Precedence that need not be SeriesParallel", "slk-earliness", "«\"1 | prec, C_j <= d_j, SLK | F\"»")]
    [InlineData(
        "twk-et-k-cost because of the feature FactorCost", "twk-et", "«Rule.Twk, Objective.EarlinessTardiness», KCost = 2")]
    [InlineData("Releases without Preemption", "slk-tmax", "Rule.Slk, Objective.MaxTardiness, «ProblemFeatures.Releases»")]
    [InlineData("Releases without Preemption", "given-max-cost", "«\"1 | r_j | Tmax\"», AcceptNpHard = false")]
    [InlineData("the feature Releases", "twk-et", "Rule.Twk, Objective.EarlinessTardiness, «ProblemFeatures.Releases»")]
    [InlineData("a DueDateCost on several machines", "con-machines", "«\"Q | CON | sum(E_j + T_j + gamma d)\"»")]
    [InlineData("the feature Setups", "con", $"{Con}, «ProblemFeatures.Setups»")]
    [InlineData("given-tardy-costs because of the feature JobCosts", "given-tardy", "«\"1 || sum w_j U_j\"»")]
    public void A_hard_class_is_reported_with_its_cause_and_the_nearest_polynomial_one(
        string cause, string nearest, string arguments) =>
        Check.Reports(
            "DDK001",
            $"{cause}, so Solve searches and may end with only a bound. Declare the nearest polynomial class, {nearest} (",
            $"[DueDateProblem({arguments})] static partial class Quote;");

    [Theory]
    [InlineData($"{Con}, ProblemFeatures.Releases, AcceptNpHard = true")]
    [InlineData($"{Con}, ProblemFeatures.Releases | ProblemFeatures.EqualDurations")]
    [InlineData($"{Con}, ProblemFeatures.Releases | ProblemFeatures.FixedOrder")]
    [InlineData("Rule.Slk, Objective.Earliness, ProblemFeatures.SeriesParallel")]
    [InlineData("Rule.Twk, Objective.EarlinessTardiness, ProblemFeatures.JobCosts, KCost = 0")]
    [InlineData("Rule.Slk, Objective.MaxTardiness, ProblemFeatures.Precedence")]
    [InlineData("Rule.Twk, Objective.MaxTardiness, ProblemFeatures.FromRelease | ProblemFeatures.Preemption")]
    [InlineData($"{Con}, ProblemFeatures.Machines, DueDateCost = 0")]
    [InlineData($"{Con}, WindowCost = 2")]
    [InlineData("Rule.Dif, Objective.EarlinessTardiness, FreeLeadTime = 8")]
    public void A_polynomial_or_accepted_class_is_not(string arguments) =>
        Check.Accepts($"[DueDateProblem({arguments})] static partial class Quote;");
}
