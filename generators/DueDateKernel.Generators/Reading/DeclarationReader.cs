using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads a <c>[DueDateProblem]</c> and binds it to the best solver for it.</summary>
internal static class DeclarationReader
{
    /// <summary>Keeps a solve within a small part of the smallest default stack.</summary>
    public const int MostJobsOnStack = 256;

    /// <summary>The declaration, unless it is broken. Either way the findings go to <paramref name="usage"/>.</summary>
    public static Declaration? Read(Usage usage)
    {
        if (!usage.IsWellFormed || ShapeReader.Read(usage) is not { } shape)
        {
            return null;
        }

        SolverClass[] catalog = CatalogReader.Read(usage);
        if (usage.HasErrors || Choose(usage, shape, catalog) is not { } solver)
        {
            return null;
        }

        ITypeSymbol? numberSymbol = NumberReader.Find(usage);
        NumberSpec number = NumberReader.Describe(numberSymbol, usage.Type);
        shape = number.IsInteger ? WithoutImpliedSquares(shape) : shape;
        NumberReader.Check(usage, numberSymbol, shape, solver);

        (int? maxJobs, bool hasFixedCount) = ReadCount(usage);
        (CostBinding Binding, string Access)? cost =
            usage.HasErrors ? null : new CostReader(usage, numberSymbol, number).Read(shape, ref solver, catalog);
        number = number with { Access = SymbolExtensions.Narrower(number.Access, cost?.Access ?? number.Access) };
        JobBinding? job = usage.HasErrors ? null : new JobReader(usage, numberSymbol, number).Read(ref shape, cost?.Binding);
        if (solver.IsNpHard && usage.Named("AcceptNpHard") is not true)
        {
            WarnOfHardness(usage, shape, solver, catalog);
        }

        return usage.HasErrors
            ? null
            : new(shape, solver, number, maxJobs, job) { HasFixedCount = hasFixedCount, Cost = cost?.Binding };
    }

    private static (int? MaxJobs, bool IsFixed) ReadCount(Usage usage)
    {
        string name = usage.Named("JobCount") is null ? "MaxJobs" : "JobCount";
        int? count = usage.Named(name) as int?;
        if (count is < 1 or > MostJobsOnStack)
        {
            usage.Report(Diagnostics.BadMaxJobs, usage.LocationOfNamed(name), name, count, MostJobsOnStack);
        }
        else if (name != "MaxJobs" && usage.Named("MaxJobs") is not null)
        {
            usage.Report(
                Diagnostics.UnusedSetting, usage.LocationOfNamed("MaxJobs"), "MaxJobs", "JobCount fixes the number of jobs");
        }

        return (count, name != "MaxJobs");
    }

    private static SolverClass? Choose(Usage usage, Shape shape, SolverClass[] catalog)
    {
        SolverClass? nearest = Nearest(shape, catalog);
        if (nearest is null || shape.DistanceTo(nearest.Shape) == 0)
        {
            return nearest;
        }

        Shape offered = nearest.Shape;
        string contrast = offered.Rule != shape.Rule ? $"has Rule.{offered.Rule}"
            : offered.Objective != shape.Objective ? $"has Objective.{offered.Objective}"
            : ClassRules.Contrast(shape.MisfitsWith(offered), offered.Features, feature => $"the feature {feature}");
        string reason = Combinations.WhyMeaningless(shape.Rule, shape.Objective, shape.Features) is { } why
            ? $". {why.TrimEnd('.')}"
            : "";
        usage.Report(Diagnostics.NoSolver, usage.ClassLocation, NotationWriter.Write(shape), Title(nearest), contrast, reason);
        return null;
    }

    // Among equally near classes a direct method beats a search, and a narrow class a wide one.
    private static SolverClass? Nearest(Shape shape, IEnumerable<SolverClass> catalog) => catalog
        .OrderBy(entry => shape.DistanceTo(entry.Shape))
        .ThenBy(entry => entry.Searches)
        .ThenBy(entry => entry.Shape.Generality)
        .FirstOrDefault();

    private static void WarnOfHardness(Usage usage, Shape shape, SolverClass solver, SolverClass[] catalog)
    {
        // A fixed order makes most classes easy, but it is no cause, and seldom advice that a user can take.
        bool IsAdvice(SolverClass entry) => !entry.IsNpHard && !LacksOtherThanPreemption(shape, entry.Shape);
        SolverClass nearest = Nearest(shape, catalog.Where(IsAdvice))!;
        IEnumerable<string> causes = ClassRules.Each(shape.MisfitsWith(nearest.Shape)).Select(feature => feature switch
        {
            ProblemFeatures.Preemption => "Releases without Preemption",
            ProblemFeatures.Precedence when nearest.Shape.HasArcs => "Precedence that need not be SeriesParallel",
            _ => $"the feature {feature}",
        }).Concat(shape.FixesWhatThisHas(nearest.Shape) ? ["a DueDateCost on several machines"] : []);
        usage.Report(
            Diagnostics.NpHard, usage.ClassLocation, usage.Type.Name, solver.Name, string.Join(" and ", causes), Title(nearest));
    }

    private static bool LacksOtherThanPreemption(Shape shape, Shape offered) =>
        (shape.MisfitsWith(offered) & ~shape.Features & ~ProblemFeatures.Preemption) != 0;

    // The best parameter under a squared cost is a quotient, so an integer type is offered only the linear one.
    private static Shape WithoutImpliedSquares(Shape shape) => shape.Costs
        .Where(cost => cost is { IsSquared: true, IsImplied: true })
        .Aggregate(shape, (linear, cost) => linear.With(Cost.Fixed(cost.Setting, Constant.Zero)));

    private static string Title(SolverClass entry) => $"{entry.Name} ({entry.Notation})";
}
