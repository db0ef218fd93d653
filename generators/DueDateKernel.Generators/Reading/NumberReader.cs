using System.Collections.Immutable;

namespace DueDateKernel.Generators.Reading;

/// <summary>Finds the number type of a declaration, and whether it can hold the answer and the constants.</summary>
internal static class NumberReader
{
    /// <summary>The attribute's type argument, or else the nearest type parameter that is a number, or else none.</summary>
    public static ITypeSymbol? Find(Usage usage) => usage.Attribute.AttributeClass!.TypeArguments.FirstOrDefault()
        ?? usage.Type.AndContainers()
            .SelectMany(type => type.TypeParameters)
            .FirstOrDefault(parameter => parameter.Implements("INumber"));

    public static NumberSpec Describe(ITypeSymbol? type, INamedTypeSymbol host)
    {
        if (type is null)
        {
            IEnumerable<string> names = ["T", "TNumber", .. Enumerable.Range(2, 99).Select(index => $"TNumber{index}")];
            return new(names.First(name => !HostReader.IsTaken(host, name) && name != host.Name), IsOpen: true);
        }

        return new(type.IsOurs("Rational") ? "~Rational" : type.FullName(), IsOpen: false)
        {
            IsInteger = type.Implements("IBinaryInteger"),
            IsFloatingPoint = type.Implements("IFloatingPointIeee754"),
            IsUnmanaged = type.IsUnmanagedType,
            Access = type.AccessIn(host),
        };
    }

    public static void Check(Usage usage, ITypeSymbol? type, Shape shape, SolverClass solver)
    {
        Cost? rounded = shape.Costs.FirstOrDefault(cost => cost is { Kind: CostKind.Constant, Value.IsFraction: false });
        if (rounded is not null && type?.SpecialType != SpecialType.System_Double)
        {
            usage.Report(
                Diagnostics.BadConstant,
                usage.LocationOfNamed(rounded.Setting.ToString()),
                $"{rounded.Setting} is {rounded.Value}, which is not {Constant.ExactRange}, "
                + "so pass it to Solve, or write it in the notation as a fraction such as 1/3");
        }
        else if (type is not null && WhyUnfit(type, shape, solver) is { } reason)
        {
            string[] replacements = solver.NeedsFloatingPoint ? ["double"]
                : WhyRefused(type) is var (_, nearest) && WhyUnfitFor(type, shape, solver) is null ? nearest
                : ["global::DueDateKernel.Rational", "double"];
            string constraint = solver.NeedsFloatingPoint ? "IFloatingPointIeee754" : "INumber";
            string advice = type is not ITypeParameterSymbol
                ? "Use " + string.Join(" or ", replacements.Select(name => name[(name.LastIndexOf('.') + 1)..]))
                : $"Constrain it with 'where {type.Name} : struct, {constraint}<{type.Name}>'";
            usage.Findings.Add(Diagnostic.Create(
                Diagnostics.UnfitNumberType,
                type is ITypeParameterSymbol ? type.Locations[0] : usage.NumberTypeLocation,
                ImmutableDictionary<string, string?>.Empty.Add(DiagnosticIds.Replacements, string.Join(",", replacements)),
                type.ShortName(),
                reason,
                advice));
        }
    }

    /// <summary>Why a type cannot serve a class, or <see langword="null"/> if it can.</summary>
    public static string? WhyUnfit(ITypeSymbol type, Shape shape, SolverClass solver) =>
        WhyRefused(type)?.Reason ?? WhyUnfitFor(type, shape, solver);

    /// <summary>Why a type can serve no class at all, and the types most like it that can.</summary>
    public static (string Reason, string[] Replacements)? WhyRefused(ITypeSymbol type) =>
        type.Implements("IUnsignedNumber") ? ("it is unsigned, and a lateness or a slack can be negative", ["long", "double"])
        : type.IsSystem("Half") ? ("it keeps three digits and ends at 65,504, which few sums survive", ["double"])
        : null;

    private static string? WhyUnfitFor(ITypeSymbol type, Shape shape, SolverClass solver)
    {
        if (!type.IsValueType)
        {
            return "it is not known to be a struct";
        }

        if (solver.NeedsFloatingPoint && !type.Implements("IFloatingPointIeee754"))
        {
            return $"the class {solver.Name} needs {(shape.Rule == Rule.TwkPower ? "pow" : "exp")}, whose values are irrational";
        }

        Cost? squared = shape.Costs.FirstOrDefault(cost => cost is { IsSquared: true, IsZero: false, IsImplied: false });
        Cost? unfit = shape.Costs.FirstOrDefault(cost =>
            cost.Kind == CostKind.Constant && (!cost.Value.IsWhole || cost.Value.Numerator > MaxValueOf(type)));
        return !type.Implements("IBinaryInteger") ? null
            : solver.NeedsDivision ? $"the answer of the class {solver.Name} needs division"
            : shape.Has(ProblemFeatures.Speeds) ? "with speeds the time of a job needs division"
            : squared is not null ? $"with a {squared.Setting} the answer needs division"
            : unfit is not null ? $"an integer of this type cannot hold {unfit.Setting} = {unfit.Value}"
            : null;
    }

    private static double MaxValueOf(ITypeSymbol type) =>
        type.GetMembers("MaxValue") is [IFieldSymbol { ConstantValue: IConvertible most and not char }]
            ? most.ToDouble(null)
            : double.MaxValue;
}
