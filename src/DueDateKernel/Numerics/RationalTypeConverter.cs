using System.ComponentModel;
using System.Globalization;

namespace DueDateKernel.Numerics;

/// <summary>Lets configuration, model binding and property grids read and write a <see cref="Rational"/>.</summary>
internal sealed class RationalTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string) || sourceType == typeof(int) || sourceType == typeof(long) || sourceType == typeof(decimal);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) => value switch
    {
        string text => Rational.Parse(text, culture),
        int number => (Rational)number,
        long number => (Rational)number,
        decimal number => (Rational)number,
        _ => base.ConvertFrom(context, culture, value),
    };

    public override object? ConvertTo(
        ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value is Rational number && destinationType == typeof(string)
            ? number.ToString(null, culture)
            : base.ConvertTo(context, culture, value, destinationType);
}
