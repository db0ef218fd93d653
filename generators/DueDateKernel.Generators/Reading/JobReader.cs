using DueDateKernel.Generators.Writing;
using Microsoft.CodeAnalysis.CSharp;

namespace DueDateKernel.Generators.Reading;

/// <summary>Binds the marked members of a <c>JobType</c> to the inputs of its class.</summary>
internal sealed class JobReader(Usage usage, ITypeSymbol? numberSymbol, NumberSpec number)
{
    private static readonly (string Mark, string Input)[] Roles =
    [
        ("JobDuration", "durations"), ("JobRelease", "releases"), ("JobDueDate", "dueDates"),
        ("JobEarlinessCost", "earlinessCosts"), ("JobTardinessCost", "tardinessCosts"),
    ];

    private readonly Location _location = usage.LocationOfNamed("JobType");

    /// <summary>The binding, if there is a sound one. A job cost without a member becomes one cost for all jobs.</summary>
    public JobBinding? Read(ref Shape shape)
    {
        if (usage.Named("JobType") is not ITypeSymbol declared)
        {
            return null;
        }

        if (Close(declared) is not var (type, name))
        {
            Fail(declared, _location, "name a class, a struct or an interface that is not file-local, static or a ref struct, "
                + "with at most the number type left open");
            return null;
        }

        Dictionary<string, ISymbol[]> marked = Roles.ToDictionary(role => role.Input, role => Marked(type, role.Mark));
        Cost[] perJob = [.. shape.Costs.Where(cost => cost is { Kind: CostKind.PerJob, IsImplied: true })];
        if (perJob.Any(cost => marked[cost.Name].Length > 0))
        {
            shape = perJob.Where(cost => marked[cost.Name].Length == 0)
                .Aggregate(shape, (common, cost) => common.With(cost with { Kind = CostKind.Input }));
        }

        string[] inputs = [.. Inputs.Of(shape, number).Select(input => input.Name)];
        List<JobColumn> columns = [];
        foreach ((string mark, string input) in Roles)
        {
            if (inputs.Contains(input))
            {
                columns.AddRange(Bind(type, marked[input], mark, input) is { } column ? [column] : []);
            }
            else if (marked[input] is [var ignored, ..])
            {
                usage.Report(Diagnostics.IgnoredMember, _location, $"{type.Name}.{ignored.Name}", mark, usage.Type.Name);
            }
        }

        return new(name, type.IsReferenceType, SymbolExtensions.Narrower(number.Access, type.AccessIn(usage.Type)), [.. columns]);
    }

    // A mark on a constructor's parameter, as in a positional record, stands for the member of that name.
    private static ISymbol[] Marked(INamedTypeSymbol type, string mark)
    {
        bool HasMark(ISymbol symbol) =>
            symbol.GetAttributes().Any(attribute => attribute.AttributeClass.IsOurs(mark + "Attribute"));
        IEnumerable<INamedTypeSymbol> owners = type.TypeKind == TypeKind.Interface
            ? [type, .. type.AllInterfaces]
            : type.AndBases();
        ISymbol[] members = [.. owners.SelectMany(owner => owner.GetMembers())];
        ISymbol MemberOf(IParameterSymbol parameter) => members
            .Where(member => member is IPropertySymbol or IFieldSymbol)
            .Where(member => member.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(member => member.DeclaredAccessibility)
            .FirstOrDefault() ?? parameter;

        IEnumerable<ISymbol> byParameter = members.OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Constructor)
            .SelectMany(constructor => constructor.Parameters)
            .Where(HasMark)
            .Select(MemberOf);
        IEnumerable<ISymbol> direct =
            members.Where(HasMark).Select(member => (member as IFieldSymbol)?.AssociatedSymbol ?? member);
        return [.. direct.Concat(byParameter).GroupBy(member => member.Name).Select(overrides => overrides.First())];
    }

    private (INamedTypeSymbol Type, string Name)? Close(ITypeSymbol declared)
    {
        if (declared is not INamedTypeSymbol { IsRefLikeType: false, IsStatic: false } type
            || type.AndContainers().Any(part => part.IsFileLocal))
        {
            return null;
        }

        // An attribute cannot mention type parameters, so typeof(Order<>) and typeof(Quote<>.Order) stand for the obvious.
        bool isUnbound = type.IsUnboundGenericType;
        type = isUnbound ? type.OriginalDefinition : type;
        bool IsAroundHost(INamedTypeSymbol outer) => usage.Type.AndContainers().Contains(outer, SymbolEqualityComparer.Default);
        if (isUnbound && (type.Arity > 1 || type.AndContainers().Skip(1).Any(outer => outer.Arity > 0 && !IsAroundHost(outer))))
        {
            return null;
        }

        bool isNeighbour = SymbolEqualityComparer.Default.Equals(type.ContainingSymbol, usage.Type.ContainingNamespace)
            && !HostReader.IsTaken(usage.Type, type.Name) && !GeneratedNames.DeclarationOthers.Contains(type.Name)
            && type.Name != number.Name;
        string qualifier = isNeighbour ? ""
            : type.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true } ? "global::"
            : $"{type.ContainingSymbol.FullName()}.";
        string arguments = isUnbound
            ? number.Name
            : string.Join(", ", type.TypeArguments.Select(argument => argument.FullName()));
        string name = qualifier + type.Identifier() + (type.Arity == 0 ? "" : $"<{arguments}>");
        return (isUnbound && type.Arity == 1 && numberSymbol is not null ? type.Construct(numberSymbol) : type, name);
    }

    private JobColumn? Bind(INamedTypeSymbol type, ISymbol[] members, string mark, string input)
    {
        if (members is not [var member])
        {
            Fail(type, members.Length == 0 ? _location : LocationOf(members[1]), members.Length == 0
                ? $"the class takes {input}, so mark a member with [{mark}]"
                : $"'{members[0].Name}' and '{members[1].Name}' are both marked [{mark}], so keep one mark");
            return null;
        }

        (ITypeSymbol? memberType, ISymbol? reader) = member switch
        {
            IPropertySymbol { IsStatic: false, IsIndexer: false, ExplicitInterfaceImplementations.IsEmpty: true } property =>
                (property.Type, property.GetMethod),
            IFieldSymbol { IsStatic: false } field => (field.Type, (ISymbol?)field),
            _ => default,
        };
        if (memberType is null || reader is null || !usage.Compilation.IsSymbolAccessibleWithin(reader, usage.Type, type))
        {
            Fail(
                type,
                LocationOf(member),
                $"make '{member.Name}' an instance property or field that '{usage.Type.Name}' can read");
            return null;
        }

        bool converts = numberSymbol is null
            ? type.TypeParameters.Contains(memberType, SymbolEqualityComparer.Default)
            : usage.Compilation.ClassifyConversion(memberType, numberSymbol).IsImplicit;
        if (!converts && !memberType.Implements("IBinaryInteger") && memberType.TypeKind != TypeKind.Error)
        {
            Fail(type, LocationOf(member), $"'{member.Name}' is of type '{memberType}', "
                + "which might lose digits or has no value as a number, "
                + $"so mark a member of the number type {number.Name.TrimStart('~')} or of an integer type");
            return null;
        }

        return new(input, member.Identifier(), NeedsConversion: !converts);
    }

    private Location LocationOf(ISymbol member) =>
        member.Locations.FirstOrDefault(location => location.SourceTree is { } tree && usage.Compilation.ContainsSyntaxTree(tree))
            ?? _location;

    private void Fail(ITypeSymbol type, Location location, string advice) =>
        usage.Report(Diagnostics.BadJobType, location, type.ShortName(), advice);
}
