using System.ComponentModel;
using System.Globalization;

namespace DueDateKernel.Formats;

/// <summary>Lets configuration and other binders make a value from its text.</summary>
internal sealed class TextTypeConverter<TValue> : TypeConverter
    where TValue : IParsable<TValue>
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? TValue.Parse(text, culture) : base.ConvertFrom(context, culture, value);
}
