namespace DueDateKernel.Generators.Reading;

/// <summary>Binds a <c>CostType</c> to the overload of the solver that takes a caller's own cost function.</summary>
internal sealed class CostReader(Usage usage, ITypeSymbol? numberSymbol, NumberSpec number)
{
    private readonly Location _location = usage.LocationOfNamed("CostType");

    /// <summary>The binding, if there is a sound one, and the widest accessibility of a method that takes the type.</summary>
    public (CostBinding Binding, string Access)? Read(Shape shape, ref SolverClass solver, SolverClass[] catalog)
    {
        if (usage.Named("CostType") is not ITypeSymbol declared)
        {
            return null;
        }

        if (OverloadOf(solver) is not { } overload)
        {
            IEnumerable<string> others = catalog.Where(entry => OverloadOf(entry) is not null).Select(entry => entry.Name);
            return Fail(
                declared, $"the class {solver.Name} takes none, so remove it or declare one of {string.Join(", ", others)}");
        }

        ITypeParameterSymbol slot = overload.TypeParameters[1];
        string required = slot.ConstraintTypes[0].Name;
        if (TypeArgument.Close(usage, declared, numberSymbol, number) is not var (type, name)
            || !type.IsValueType
            || (type.IsRefLikeType && !slot.AllowsRefLikeType)
            || !type.AllInterfaces.Any(candidate => candidate.IsOurs(required) && IsNumberType(candidate.TypeArguments[0], type)))
        {
            string kind = slot.AllowsRefLikeType ? "struct" : "struct, but no ref struct,";
            return Fail(
                declared,
                $"the class {solver.Name} takes a {kind} that implements {required}<{number.Name.TrimStart('~')}>, so name one");
        }

        bool needsFloatingPoint = overload.TypeParameters[0].Implements("IFloatingPointIeee754");
        if (needsFloatingPoint && !number.IsOpen && !number.IsFloatingPoint)
        {
            return Fail(
                declared, $"the best parameters under an {required} need not be rational, so declare the class for double");
        }

        solver = solver with { NeedsFloatingPoint = needsFloatingPoint };
        IEnumerable<SolverParameter> parameters = overload.Parameters
            .Select(parameter => (parameter.IsOptional, Described: new SolverParameter(parameter.Name, parameter.Type.Name)))
            .TakeWhile(parameter => !parameter.IsOptional || parameter.Described.IsKnown)
            .Select(parameter => parameter.Described);
        SolverMethod method = new(overload.Name, [.. parameters]);
        ReportReplacedConstants(shape, method);
        string parameter = method.Parameters.Single(candidate => candidate.TypeName == slot.Name).Name;
        return (new(name, required, parameter, method), type.AccessIn(usage.Type));
    }

    private IMethodSymbol? OverloadOf(SolverClass solver) => usage.Library
        .GetTypeByMetadataName($"{Writing.GeneratedNames.NamespaceOf(solver.Solver)}.{solver.Solver}")
        ?.GetMembers("Solve").OfType<IMethodSymbol>()
        .FirstOrDefault(method => method is { DeclaredAccessibility: Accessibility.Public, Arity: 2 });

    // An open number type is served only by a cost type that is open too.
    private bool IsNumberType(ITypeSymbol argument, INamedTypeSymbol type) => numberSymbol is null
        ? type.TypeParameters.Contains(argument, SymbolEqualityComparer.Default)
        : SymbolEqualityComparer.Default.Equals(argument, numberSymbol);

    // A notation cannot help giving a missing term or coefficient the default.
    private void ReportReplacedConstants(Shape shape, SolverMethod method)
    {
        foreach (Cost cost in shape.Costs.Where(cost => cost.Kind == CostKind.Constant && !method.Takes(cost.Setting)))
        {
            bool isNamed = usage.Named($"{cost.Setting}") is not null;
            if (isNamed || !cost.IsDefault)
            {
                Location location = isNamed ? usage.LocationOfNamed($"{cost.Setting}") : usage.ClassLocation;
                usage.Report(Diagnostics.UnusedSetting, location, cost.Setting, "the cost type takes its place");
            }
        }
    }

    private (CostBinding, string)? Fail(ITypeSymbol type, string advice)
    {
        usage.Report(Diagnostics.BadCostType, _location, type.ShortName(), advice);
        return null;
    }
}
