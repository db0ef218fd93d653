namespace DueDateKernel.Tests.Support;

internal static class Samples
{
    private static readonly int[] Durations = [3, 4, 6, 4, 14, 2];
    private static readonly int[] Releases = [0, 1, 9, 2, 0, 4];
    private static readonly string[][] Chains = [[], [], ["A"], ["B"], ["C"], []];
    private static readonly string[][] LetterN = [[], [], ["A", "B"], ["B"], [], []];

    public static TheoryData<string> ClassNames => [.. DueDates.Classes.Select(each => each.Name)];

    /// <summary>A problem whose data really holds every feature that a class names, and no other.</summary>
    public static Problem<T> Of<T>(ProblemClass of, int count = 6)
        where T : struct, INumber<T>
    {
        ProblemFeatures unlisted = of.Family is "general" ? ProblemFeatures.Machines : ProblemFeatures.None;
        bool Has(ProblemFeatures feature) => (of.Features & ~unlisted).HasFlag(feature);
        bool counts = of.Objective == Objective.TardyJobs;
        bool sums = of.Objective is Objective.EarlinessTardiness or Objective.Earliness;
        int roomy = of.Objective == Objective.Earliness ? 40 : 0;
        Job<T> JobAt(int job) => new(T.CreateChecked(Durations[Has(ProblemFeatures.EqualDurations) ? 0 : job]))
        {
            Id = ((char)('A' + job)).ToString(),
            Release = T.CreateChecked(Has(ProblemFeatures.Releases) ? Releases[job] : 0),
            After = Has(ProblemFeatures.Precedence) ? LetterN[job] : Has(ProblemFeatures.SeriesParallel) ? Chains[job] : null,
            Due = of.Rule == Rule.Given ? T.CreateChecked(roomy + 20 - (3 * job))
                : Has(ProblemFeatures.AgreedDates) && job == 4 ? T.CreateChecked(roomy + 17)
                : null,
            EarlinessCost = Has(ProblemFeatures.JobCosts) && sums ? T.CreateChecked(1 + (job % 3)) : null,
            TardinessCost = Has(ProblemFeatures.JobCosts) && of.Objective != Objective.Earliness && !counts
                ? T.CreateChecked(7 - job)
                : null,
            TardyJobCost = Has(ProblemFeatures.JobCosts) && counts ? T.CreateChecked(40 - (5 * job)) : null,
        };

        bool hasK = of.Rule is Rule.Twk or Rule.TwkPower or Rule.Ppw;
        return new()
        {
            Jobs = [.. Enumerable.Range(0, count).Select(JobAt)],
            Rule = of.Rule,
            Objective = of.Objective,
            TardinessCost = T.CreateChecked(of.Objective is Objective.EarlinessTardiness or Objective.MaxTardiness ? 5 : 1),
            DueDateCost = of.Rule is Rule.Con or Rule.Dif && of.Name != "con-machines" ? T.One : T.Zero,
            WindowCost = Has(ProblemFeatures.ChosenWindow) ? T.CreateChecked(2) : null,
            FreeLeadTime = T.CreateChecked(of.Rule == Rule.Dif ? 4 : 0),
            Machines = Has(ProblemFeatures.Machines) ? Machine<T>.Identical(2) : null,
            KCost = Has(ProblemFeatures.FactorCost) || (hasK && of.Objective == Objective.MaxTardiness)
                ? T.CreateChecked(12)
                : T.Zero,
            QCost = of.Rule is Rule.Slk or Rule.Ppw && of.Objective != Objective.MaxDeviation ? T.CreateChecked(2) : T.Zero,
            Eta = Has(ProblemFeatures.Exponential) ? T.One : null,
            Preemption = Has(ProblemFeatures.Preemption),
            KeepOrder = Has(ProblemFeatures.FixedOrder),
            FromRelease = Has(ProblemFeatures.FromRelease),
            NonNegativeQ = Has(ProblemFeatures.NonNegativeQ),
        };
    }

    public static ProblemClass Class(string name) => DueDates.Classes.Single(candidate => candidate.Name == name);

    public static Problem<double> Of(string name) => Of<double>(Class(name));

    public static Problem<T> WithJobs<T>(this Problem<T> problem, Func<Job<T>, Job<T>> change)
        where T : struct, INumber<T> => problem with { Jobs = [.. problem.Jobs.Select(change)] };

    public static Problem<T> WithJob<T>(this Problem<T> problem, string id, Func<Job<T>, Job<T>> change)
        where T : struct, INumber<T> => problem.WithJobs(job => job.Id == id ? change(job) : job);
}
