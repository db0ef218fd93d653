using DueDateKernel.Rules;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Support;

/// <summary>Draws the plain cases of machines, windows, 'dif' and tardy jobs, and calls their span solvers.</summary>
internal static class PlainModels
{
    public static readonly string[] Names =
    [
        "con-machines", "con-window", "slk-window", "dif", "dif-earliness", "con-tardy", "slk-tardy", "given-tardy",
        "given-tardy-costs",
    ];

    /// <summary>Small values, so that zeros and ties are common. They are in <paramref name="parts"/> of a unit.</summary>
    public static Problem<Rational> Draw(string name, int seed, int count, int parts = 1, int longest = 6)
    {
        Random random = new(seed);
        ProblemClass of = Samples.Class(name);
        Rational Value(int most) => random.Next(8) == 0 ? 0 : new Rational(random.Next(1, (most * parts) + 1), parts);
        Rational Cost(Setting setting, int most) => setting.Info().IsUsedBy(of.Rule, of.Objective) ? Value(most) : 0;
        bool hasJobCosts = of.Features.HasFlag(ProblemFeatures.JobCosts) && seed % 4 > 0;
        int tardyJobCost = of.Rule == Rule.Given ? 6 : longest * (count + 1);
        return new()
        {
            Jobs =
            [
                .. Enumerable.Range(0, count).Select(_ => new Job<Rational>(Value(longest))
                {
                    Due = of.Rule == Rule.Given ? Value(1 + (longest * count / 2)) - 1 : null,
                    TardyJobCost = hasJobCosts ? Value(tardyJobCost) : null,
                }),
            ],
            Rule = of.Rule,
            Objective = of.Objective,
            EarlinessCost = Cost(Setting.EarlinessCost, 4),
            TardinessCost = Cost(Setting.TardinessCost, 6),
            TardyJobCost = Cost(Setting.TardyJobCost, tardyJobCost),
            DueDateCost = name == "con-machines" ? 0 : Cost(Setting.DueDateCost, of.Rule == Rule.Dif ? 6 : 2),
            QCost = Cost(Setting.QCost, count + 1),
            FreeLeadTime = Cost(Setting.FreeLeadTime, 1 + (longest * count / 2)),
            WindowCost = of.Features.HasFlag(ProblemFeatures.ChosenWindow) ? Value(3) : null,
            Machines = name != "con-machines" ? null : Array.ConvertAll(
                Machine<Rational>.Identical(random.Next(1, 4)),
                machine => parts == 1 ? machine : machine with { Speed = new(1 << random.Next(3), 2) }),
        };
    }

    /// <summary>Solves on exactly the scratch memory that the solver asks for, full of junk.</summary>
    public static Solution<T> Solve<T>(string name, Problem<T> of, Schedule<T> schedule)
        where T : struct, INumber<T>
    {
        int count = of.Jobs.Count;
        T[] p = [.. of.Jobs.Select(job => job.Duration)];
        T[] due = [.. of.Jobs.Select(job => job.Due ?? T.Zero)];
        JobCosts<T> w = of.Jobs.Any(job => job.TardyJobCost is not null)
            ? of.Jobs.Select(job => job.TardyJobCost.Value).ToArray()
            : of.TardyJobCost;
        (T alpha, T beta, T gamma, T delta) = (of.EarlinessCost, of.TardinessCost, of.DueDateCost, of.WindowCost ?? T.Zero);
        Scratch<T> Room(Func<int, WorkspaceSize> size) => Dirty.Scratch<T>(size(count));
        return name switch
        {
            "con-machines" =>
                ConMachinesSolver.Solve(p, new(of.Machines), alpha, beta, schedule, Room(ConMachinesSolver.WorkspaceFor)),
            "con-window" => ConWindowSolver.Solve(p, alpha, beta, gamma, delta, schedule, Room(ConWindowSolver.WorkspaceFor)),
            "slk-window" => SlkWindowSolver.Solve(p, alpha, beta, of.QCost, delta, schedule, Room(SlkWindowSolver.WorkspaceFor)),
            "dif" => DifSolver.Solve(p, beta, gamma, of.FreeLeadTime, schedule, Room(DifSolver.WorkspaceFor)),
            "dif-earliness" =>
                DifEarlinessSolver.Solve(p, gamma, of.FreeLeadTime, schedule, Room(DifEarlinessSolver.WorkspaceFor)),
            "con-tardy" => ConTardyJobsSolver.Solve(p, w, gamma, schedule, Room(ConTardyJobsSolver.WorkspaceFor)),
            "slk-tardy" => SlkTardyJobsSolver.Solve(p, w, of.QCost, schedule, Room(SlkTardyJobsSolver.WorkspaceFor)),
            "given-tardy" =>
                GivenTardyJobsSolver.Solve(p, due, of.TardyJobCost, schedule, Room(GivenTardyJobsSolver.WorkspaceFor)),
            _ => GivenTardyCostsSolver.Solve(p, due, w, schedule),
        };
    }
}
