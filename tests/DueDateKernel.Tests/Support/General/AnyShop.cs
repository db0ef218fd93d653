using System.Globalization;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Support;

/// <summary>Draws problems from all combinations of rule and objective that go with machines, set-ups and windows.</summary>
internal static class AnyShop
{
    private static readonly string[] Families = ["a", "b", "c", null];

    private static readonly (Rule Rule, Objective Objective, bool ChoosesWidth)[] Models =
    [
        .. from rule in new[] { Rule.Con, Rule.Slk, Rule.Twk, Rule.Ppw, Rule.Given, Rule.Dif }
           from objective in Enum.GetValues<Objective>()
           where Combinations.WhyMeaningless(rule, objective, ShopFeatures.Any) is null
           select (rule, objective, false),
        (Rule.Con, Objective.EarlinessTardiness, true),
        (Rule.Slk, Objective.EarlinessTardiness, true),
    ];

    /// <summary>
    /// So many seeds in a row give each model on one machine, with set-ups, on several machines, and with both.
    /// </summary>
    public static int Cycle => 4 * Models.Length;

    /// <summary>
    /// The seed picks the model and the kind of shop in turn. Values are in <paramref name="parts"/> of a unit. Speeds are 1/2
    /// or 2, so that they round nothing.
    /// </summary>
    public static Problem<Rational> Draw(int seed, int count, int parts = 1, bool hasZeros = false, int mostMachines = 2)
    {
        Random random = new(seed);
        (Rule rule, Objective objective, bool choosesWidth) = Models[seed % Models.Length];
        (bool hasSetups, bool hasMachines) = (seed / Models.Length % 2 == 1, seed / Models.Length % 4 >= 2);
        bool Coin(int odds = 2) => random.Next(odds) == 0;
        Rational Value(int most) => hasZeros && Coin(6) ? 0 : new Rational(random.Next(1, (most * parts) + 1), parts);
        Rational Cost(Setting setting, int most) => setting.Info().IsUsedBy(rule, objective) && !Coin(3) ? Value(most) : 0;
        string Family() => hasSetups ? Families[random.Next(Families.Length)] : null;

        int machines = hasMachines ? random.Next(2, mostMachines + 1) : 1;
        (bool hasReleases, bool hasArcs, bool hasCosts, bool hasAgreed) = (Coin(), Coin(3), Coin(), Coin());
        (bool hasWindows, bool hasTies, bool hasSpeeds, bool hasReadyTimes) = (Coin(), hasMachines && Coin(3), Coin(3), Coin(3));
        int room = (objective == Objective.Earliness ? 16 : hasSetups ? 8 : 6) * count / machines;
        Job<Rational> JobAt(int index)
        {
            Rational? due = rule == Rule.Given || (hasAgreed && Coin(3))
                ? (objective == Objective.Earliness ? 3 * count : 1) + Value(room)
                : null;
            return new(Value(9))
            {
                Release = hasReleases ? Value(3 * count) : 0,
                After = hasArcs && index > 0 && Coin() ? [Name(random.Next(index))] : null,
                Due = due,
                DueFrom = hasWindows && Coin() ? due - Value(6) : null,
                EarlinessCost = hasCosts && objective.Info().PricesEarliness ? Value(6) : null,
                TardinessCost = hasCosts && objective.Info().PricesTardiness ? Value(6) : null,
                TardyJobCost = hasCosts && objective == Objective.TardyJobs ? Value(12 * count) : null,
                Family = Family(),
                Setup = hasSetups && Coin(4) ? Value(5) : null,
                Machines = hasTies && Coin() ? [Name(random.Next(machines))] : null,
            };
        }

        Machine<Rational> MachineAt(int index) => new(Name(index))
        {
            Speed = !hasSpeeds || Coin() ? 1 : Coin() ? 2 : new Rational(1, 2),
            Ready = hasReadyTimes && Coin() ? Value(8) : 0,
            Family = Family(),
        };

        return new()
        {
            Jobs = [.. Enumerable.Range(0, count).Select(JobAt)],
            Rule = rule,
            Objective = objective,
            TardyJobCost = objective == Objective.TardyJobs ? Value(12 * count) : 1,
            TardinessCost = objective.Info().PricesTardiness ? Value(5) : 1,
            DueDateCost = Cost(Setting.DueDateCost, 2),
            KCost = Cost(Setting.KCost, 6 * count),
            QCost = Cost(Setting.QCost, count),
            FreeLeadTime = Cost(Setting.FreeLeadTime, 3 * count),
            WindowCost = choosesWidth ? Value(2) : null,
            KeepOrder = Coin(8),
            FromRelease = rule is Rule.Twk or Rule.Ppw && Coin(),
            Machines = hasMachines || (hasSetups && Coin()) ? [.. Enumerable.Range(0, machines).Select(MachineAt)] : null,
            Setup = hasSetups ? Value(4) : 0,
            SetupCost = hasSetups ? Cost(Setting.SetupCost, 3) : 0,
            Setups = hasSetups && Coin()
                ? [.. from before in Families[..^1]
                      from after in Families[..^1]
                      where before != after && !Coin(4)
                      select new Changeover<Rational>(before, after, random.Next(9))]
                : null,
        };
    }

    private static string Name(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);
}
