using DueDateKernel.Generators.Writing;
using Microsoft.CodeAnalysis.CSharp;

namespace DueDateKernel.Generators.Reading;

/// <summary>Binds the marked members of a <c>JobType</c> to the inputs of its class.</summary>
internal sealed class JobReader(Usage usage, ITypeSymbol? numberSymbol, NumberSpec number)
{
    private readonly Location _location = usage.LocationOfNamed("JobType");

    /// <summary>The binding, if there is a sound one. A job cost without a member becomes one cost for all jobs.</summary>
    public JobBinding? Read(ref Shape shape, CostBinding? ownCost)
    {
        if (usage.Named("JobType") is not ITypeSymbol declared)
        {
            return null;
        }

        if (declared.IsRefLikeType || TypeArgument.Close(usage, declared, numberSymbol, number) is not var (type, name))
        {
            Fail(declared, _location, "name a class, a struct or an interface that is not file-local, static or a ref struct, "
                + "with at most the number type left open");
            return null;
        }

        Dictionary<string, ISymbol[]> marked =
            JobInputs.Fields.ToDictionary(field => field.InputName(), field => Marked(type, field.Mark()));
        Cost[] perJob = [.. shape.Costs.Where(cost => cost is { Kind: CostKind.PerJob, IsImplied: true })];
        if (perJob.Any(cost => marked[cost.Name].Length > 0))
        {
            shape = perJob.Where(cost => marked[cost.Name].Length == 0)
                .Aggregate(shape, (common, cost) => common.With(cost with { Kind = CostKind.Input }));
        }

        string[] inputs = [.. DeclaredInputs.OfClass(shape, number, ownCost).Select(input => input.Name)];
        List<JobColumn> columns = [];
        foreach (JobField field in JobInputs.Fields)
        {
            ISymbol[] members = marked[field.InputName()];
            if (inputs.Contains(field.InputName()))
            {
                bool isOptional = field == JobField.Due && inputs.Contains(JobColumn.Presence);
                columns.AddRange(Bind(type, members, field, isOptional) is { } column ? [column] : []);
            }
            else if (members is [var ignored, ..])
            {
                usage.Report(Diagnostics.IgnoredMember, _location, $"{type.Name}.{ignored.Name}", field.Mark(), usage.Type.Name);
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

    private JobColumn? Bind(INamedTypeSymbol type, ISymbol[] members, JobField field, bool isOptional)
    {
        (string mark, string input) = (field.Mark(), field.InputName());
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
            IFieldSymbol { IsStatic: false } variable => (variable.Type, (ISymbol?)variable),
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

        if (isOptional)
        {
            if (memberType is not INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable)
            {
                Fail(type, LocationOf(member), $"only some jobs have an agreed date, so make '{member.Name}' nullable");
                return null;
            }

            memberType = nullable.TypeArguments[0];
        }

        if (KindOf(type, memberType, field.Info().Kind) is { } kind)
        {
            return new(field, member.Identifier(), kind) { IsOptional = isOptional };
        }

        string times = field.Info().Kind.MayBeDate() ? ", or a TimeSpan, a DateTimeOffset, a DateTime or a DateOnly"
            : field.IsTime() ? ", or a TimeSpan"
            : "";
        string fault = memberType.Implements("INumber")
            ? $"which might lose digits as a {number.Name.TrimStart('~')}"
            : $"which is no {(field.IsTime() ? "number or time" : "number")}";
        Fail(type, LocationOf(member), $"'{member.Name}' is of type '{memberType}', {fault}, "
            + $"so mark a member of the number type {number.Name.TrimStart('~')} or of an integer type{times}");
        return null;
    }

    private MemberKind? KindOf(INamedTypeSymbol type, ITypeSymbol member, ValueKind value)
    {
        bool converts = numberSymbol is null
            ? type.TypeParameters.Contains(member, SymbolEqualityComparer.Default)
            : usage.Compilation.ClassifyConversion(member, numberSymbol).IsImplicit;
        bool isDate = member.IsSystem("DateTimeOffset") || member.IsSystem("DateTime") || member.IsSystem("DateOnly")
            || member.IsOurs("When");
        return converts ? MemberKind.Number
            : member.Implements("IBinaryInteger") || member.TypeKind == TypeKind.Error ? MemberKind.Integer
            : value.IsTime() && member.IsSystem("TimeSpan") ? MemberKind.WorkingTime
            : value.MayBeDate() && isDate ? MemberKind.Date
            : null;
    }

    private Location LocationOf(ISymbol member) =>
        member.Locations.FirstOrDefault(location => location.SourceTree is { } tree && usage.Compilation.ContainsSyntaxTree(tree))
            ?? _location;

    private void Fail(ITypeSymbol type, Location location, string advice) =>
        usage.Report(Diagnostics.BadJobType, location, type.ShortName(), advice);
}
