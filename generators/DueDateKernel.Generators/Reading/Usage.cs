using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace DueDateKernel.Generators.Reading;

/// <summary>One of our attributes on a type: its arguments, where they stand, and what has been found wrong with it.</summary>
internal sealed class Usage(INamedTypeSymbol type, AttributeData attribute, Compilation compilation)
{
    private const string Problem = "DueDateProblemAttribute";
    private const string Dispatch = "DueDateDispatchAttribute";

    public static readonly ImmutableArray<string> MetadataNames =
        [$"DueDateKernel.{Problem}", $"DueDateKernel.{Problem}`1", $"DueDateKernel.{Dispatch}"];

    // Absent when the type comes from another assembly.
    private readonly AttributeSyntax? _syntax = attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public INamedTypeSymbol Type => type;

    public AttributeData Attribute => attribute;

    public Compilation Compilation => compilation;

    public IAssemblySymbol Library => attribute.AttributeClass!.ContainingAssembly;

    public List<Diagnostic> Findings { get; } = [];

    public bool HasErrors => Findings.Exists(finding => finding.Severity == DiagnosticSeverity.Error);

    public bool IsDispatch => attribute.AttributeClass!.Name == Dispatch;

    /// <summary>If not, the compiler reports the arguments itself.</summary>
    public bool IsWellFormed => attribute.AttributeConstructor is not null
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value)).All(IsBound)
        && attribute.AttributeClass!.TypeArguments.All(argument => argument.Implements("INumber"));

    public Location Location => _syntax?.Name.GetLocation() ?? Location.None;

    public Location NumberTypeLocation =>
        _syntax?.Name.DescendantNodes().OfType<TypeArgumentListSyntax>().FirstOrDefault()?.Arguments[0].GetLocation() ?? Location;

    /// <summary>The notation, or the features, or else the rule and the objective.</summary>
    public Location ClassLocation => Positional switch
    {
        [_, _, _] => LocationOfArgument("features"),
        [var first, var last] => Location.Create(first.SyntaxTree, TextSpan.FromBounds(first.SpanStart, last.Span.End)),
        [var only] => only.GetLocation(),
        _ => Location,
    };

    private AttributeArgumentSyntax[] Positional => [.. Arguments.Where(argument => argument.NameEquals is null)];

    private IEnumerable<AttributeArgumentSyntax> Arguments => _syntax?.ArgumentList?.Arguments ?? default;

    public static IEnumerable<Usage> On(INamedTypeSymbol type, Compilation compilation) => type.GetAttributes()
        .Where(attribute => attribute.AttributeClass.IsOurs(Problem) || attribute.AttributeClass.IsOurs(Dispatch))
        .Select(attribute => new Usage(type, attribute, compilation));

    public object? Named(string name) => attribute.Named(name);

    public Location LocationOfNamed(string name) =>
        Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.GetLocation() ?? Location;

    public Location LocationOfArgument(string parameter)
    {
        int index = attribute.AttributeConstructor!.Parameters.First(candidate => candidate.Name == parameter).Ordinal;
        return (Positional.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == parameter)
            ?? Positional.ElementAtOrDefault(index))?.GetLocation() ?? Location;
    }

    public Location LocationOfTypeOf(int index) =>
        _syntax?.DescendantNodes().OfType<TypeOfExpressionSyntax>().ElementAtOrDefault(index)?.GetLocation() ?? Location;

    /// <summary>A stretch of the notation, or all of it when escapes or concatenation hide where its characters stand.</summary>
    public Location LocationInNotation(int start, int length)
    {
        if (Positional is not [{ Expression: LiteralExpressionSyntax { Token: var token } literal }] || length == 0)
        {
            return ClassLocation;
        }

        int offset = token.Text.IndexOf(token.ValueText, StringComparison.Ordinal);
        return offset < 0 ? ClassLocation : Location.Create(literal.SyntaxTree, new(token.SpanStart + offset + start, length));
    }

    public void Report(DiagnosticDescriptor descriptor, Location location, params object[] arguments) =>
        Findings.Add(Diagnostic.Create(descriptor, location, arguments));

    private static bool IsBound(TypedConstant argument) => argument.Kind == TypedConstantKind.Array
        ? argument.IsNull || argument.Values.All(IsBound)
        : argument.Kind != TypedConstantKind.Error && argument.Value is not IErrorTypeSymbol { IsUnboundGenericType: false };
}
