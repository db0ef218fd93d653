using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace DueDateKernel.Generators.Writing;

/// <summary>Values as C# expressions.</summary>
internal static class Literals
{
    public static string Of(Constant constant, NumberSpec number)
    {
        string? suffix = number.Name switch { "double" => "", "float" => "f", "decimal" => "m", _ => null };
        string numerator = constant.Numerator.ToString(CultureInfo.InvariantCulture);
        return constant switch
        {
            { IsWhole: true } when suffix is not null || number.Name is "long" or "int" or "~Rational" => numerator,
            { IsDecimal: true } when suffix is not null => constant.Digits + suffix,
            { IsWhole: true, Numerator: 0 or 1 } when !number.Name.Contains(".") && char.IsUpper(number.Name[0]) =>
                $"{number.Name}.{(constant.Numerator == 0 ? "Zero" : "One")}",
            { IsWhole: true } => $"~Declared.Whole<{number.Name}>({numerator})",
            _ => FormattableString.Invariant($"~Declared.Fraction<{number.Name}>({numerator}, {constant.Denominator})"),
        };
    }

    public static string Of(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(ProblemFeatures features) => features == ProblemFeatures.None
        ? "~ProblemFeatures.None"
        : string.Join(" | ", ClassRules.Each(features).Select(feature => $"~ProblemFeatures.{feature}"));

    /// <summary>Text for a documentation comment.</summary>
    public static string Xml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
