using DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Reading;

/// <summary>Reads a <c>[DueDateDispatch]</c>: the declared classes that it lists, or else the whole catalog.</summary>
internal static class DispatchReader
{
    public static Dispatch? Read(Usage usage)
    {
        if (!usage.IsWellFormed)
        {
            return null;
        }

        TypedConstant listed = usage.Attribute.ConstructorArguments[0];
        if (listed.IsNull || listed.Values.IsEmpty)
        {
            EquatableArray<DispatchCase> all =
                [.. CatalogReader.Read(usage).Select(entry => new DispatchCase(entry.Name, entry.Notation, entry.Shape, entry, null))];
            return new(NumberReader.Describe(null, usage.Type), all);
        }

        List<DispatchCase> cases = [];
        ITypeSymbol? shared = null;
        for (int index = 0; index < listed.Values.Length; index++)
        {
            ITypeSymbol? type = listed.Values[index].Value as ITypeSymbol;
            Usage? member = type is INamedTypeSymbol named ? Usage.On(named.OriginalDefinition, usage.Compilation).FirstOrDefault() : null;
            ITypeSymbol? number = member?.Attribute.AttributeClass!.TypeArguments.FirstOrDefault();
            shared ??= number;
            string? fault = member is not { IsDispatch: false } ? "it declares no class, so give it [DueDateProblem] or remove it here"
                : number is not null && !SymbolEqualityComparer.Default.Equals(number, shared)
                    ? $"its number type is '{number}' and not '{shared}', so declare all classes with one type, or generic"
                : null;

            // A broken class has its own diagnostic.
            if (fault is null && DeclarationReader.Read(member!) is { } declaration)
            {
                DispatchCase? twin = cases.Find(other => (other.Notation, other.MaxJobs) == (NotationWriter.Write(declaration.Shape), declaration.MaxJobs));
                fault = twin is null ? null : $"it is the same class as '{twin.Name}' and could never be picked, so remove one";
                cases.Add(new(type!.Name, NotationWriter.Write(declaration.Shape), declaration.Shape, declaration.Solver, declaration.MaxJobs));
            }

            if (fault is not null)
            {
                usage.Report(Diagnostics.BadDispatch, usage.LocationOfTypeOf(index), type?.Name ?? "null", fault);
            }
        }

        if (shared is null || usage.HasErrors || cases.Count < listed.Values.Length)
        {
            return cases.Count == listed.Values.Length ? new(NumberReader.Describe(null, usage.Type), [.. cases]) : null;
        }

        // A generic class takes on the number type of the others, which must serve it too.
        for (int index = 0; index < cases.Count; index++)
        {
            if (NumberReader.WhyUnfit(shared, cases[index].Shape, cases[index].Solver) is { } reason)
            {
                usage.Report(Diagnostics.BadDispatch, usage.LocationOfTypeOf(index), cases[index].Name, $"{reason}, so give the others a number type that can serve it");
            }
        }

        return new(NumberReader.Describe(shared, usage.Type), [.. cases]);
    }
}
