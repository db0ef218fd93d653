using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads a <c>[DueDateDispatch]</c>: the declared classes that it lists, or else the whole catalog.</summary>
internal sealed class DispatchReader(Usage usage)
{
    private readonly List<DispatchCase> _cases = [];
    private ITypeSymbol? _number;

    public Dispatch? Read()
    {
        if (!usage.IsWellFormed)
        {
            return null;
        }

        TypedConstant argument = usage.Attribute.ConstructorArguments[0];
        ITypeSymbol?[] types = argument.IsNull ? [] : [.. argument.Values.Select(value => value.Value as ITypeSymbol)];
        if (types.Length == 0)
        {
            _cases.AddRange(
                CatalogReader.Read(usage).Select(entry => new DispatchCase(entry.Name, entry.Notation, entry.Shape, entry)));
        }

        ReportEach(types, index => Add(types[index]));

        // A class that is missing without a report here is broken, and has its own.
        if (usage.HasErrors || _cases.Count < types.Length)
        {
            return null;
        }

        // A generic class takes on the number type of the others, which must serve it too.
        ReportEach(types, index =>
            _number is not null && NumberReader.WhyUnfit(_number, _cases[index].Shape, _cases[index].Solver) is { } reason
                ? $"{reason}, so give the others a number type that can serve it"
                : null);
        return new(NumberReader.Describe(_number, usage.Type), [.. _cases]);
    }

    private void ReportEach(ITypeSymbol?[] types, Func<int, string?> faultOf)
    {
        for (int index = 0; index < types.Length; index++)
        {
            if (faultOf(index) is { } fault)
            {
                usage.Report(Diagnostics.BadDispatch, usage.LocationOfTypeOf(index), types[index]?.Name ?? "null", fault);
            }
        }
    }

    /// <summary>Adds a listed class, or says why it cannot join.</summary>
    private string? Add(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol named
            || Usage.On(named.OriginalDefinition, usage.Compilation).FirstOrDefault() is not { IsDispatch: false } member)
        {
            return "it declares no class, so give it [DueDateProblem] or remove it here";
        }

        if (DeclarationReader.Read(member) is not { Shape: var shape } declaration)
        {
            return null;
        }

        if (declaration.Cost is not null)
        {
            return "it takes a cost type, which a Problem cannot carry, so remove it here and call its own Solve";
        }

        ITypeSymbol? number = member.Attribute.AttributeClass!.TypeArguments.FirstOrDefault();
        _number ??= number;
        if (number is not null && !SymbolEqualityComparer.Default.Equals(number, _number))
        {
            return $"its number type is '{number}' and not '{_number}', so declare all classes with one type, or generic";
        }

        DispatchCase entry = new(type.Name, NotationWriter.Write(shape), shape, declaration.Solver, declaration.MaxJobs)
        {
            HasFixedCount = declaration.HasFixedCount,
            BoundsQ = shape.Has(ProblemFeatures.NonNegativeQ),
        };
        static (string, int?, bool) Problems(DispatchCase of) => (of.Notation, of.MaxJobs, of.HasFixedCount);
        if (_cases.Find(other => Problems(other) == Problems(entry)) is { } twin)
        {
            return $"it is the same class as '{twin.Name}' and could never be picked, so remove one";
        }

        _cases.Add(entry);
        return null;
    }
}
