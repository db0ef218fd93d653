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

        int? maxJobs = usage.Named("MaxJobs") as int?;
        if (maxJobs is < 1 or > MostJobsOnStack)
        {
            usage.Report(Diagnostics.BadMaxJobs, usage.LocationOfNamed("MaxJobs"), "MaxJobs", maxJobs, MostJobsOnStack);
        }

        JobBinding? job = usage.HasErrors ? null : new JobReader(usage, numberSymbol, number).Read(ref shape);
        if (solver.IsNpHard && usage.Named("AcceptNpHard") is not true)
        {
            WarnOfHardness(usage, shape, solver, catalog);
        }

        return usage.HasErrors ? null : new(shape, solver, number, maxJobs, job);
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
        usage.Report(Diagnostics.NoSolver, usage.ClassLocation, NotationWriter.Write(shape), Title(nearest), contrast);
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
        SolverClass nearest = Nearest(shape, catalog.Where(entry => !entry.IsNpHard))!;
        IEnumerable<string> causes = ClassRules.Each(shape.MisfitsWith(nearest.Shape)).Select(feature => feature switch
        {
            ProblemFeatures.Preemption => "Releases without Preemption",
            ProblemFeatures.Precedence when nearest.Shape.HasArcs => "Precedence that need not be SeriesParallel",
            _ => shape.Has(feature) ? $"the feature {feature}" : $"the lack of {feature}",
        });
        usage.Report(
            Diagnostics.NpHard, usage.ClassLocation, usage.Type.Name, solver.Name, string.Join(" and ", causes), Title(nearest));
    }

    // The best parameter under a squared cost is a quotient, so an integer type is offered only the linear one.
    private static Shape WithoutImpliedSquares(Shape shape) => shape.Costs
        .Where(cost => cost is { IsSquared: true, IsImplied: true })
        .Aggregate(shape, (linear, cost) => linear.With(Cost.Fixed(cost.Setting, Constant.Zero)));

    private static string Title(SolverClass entry) => $"{entry.Name} ({entry.Notation})";
}
