using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using DueDateKernel.Formats;

namespace DueDateKernel;

// Configuration binds these types through their TypeConverter, and routes and queries through IParsable.

[JsonConverter(typeof(DueDateJsonConverter))]
[TypeConverter(typeof(TextTypeConverter<When>))]
public readonly partial record struct When : IHasJsonFormat, IParsable<When>
{
    static When IParsable<When>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<When>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out When result) =>
        TryParse(s, out result);

    JsonConverter IHasJsonFormat.CreateConverter() => new WhenJsonConverter();
}

[JsonConverter(typeof(DueDateJsonConverter))]
[TypeConverter(typeof(TextTypeConverter<DayRange>))]
public readonly partial record struct DayRange : IHasJsonFormat, IParsable<DayRange>
{
    static DayRange IParsable<DayRange>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<DayRange>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out DayRange result) =>
        TryParse(s, out result);

    JsonConverter IHasJsonFormat.CreateConverter() => new DayRangeJsonConverter();
}

[JsonConverter(typeof(DueDateJsonConverter))]
[TypeConverter(typeof(TextTypeConverter<Stretch>))]
public readonly partial record struct Stretch : IHasJsonFormat, IParsable<Stretch>
{
    static Stretch IParsable<Stretch>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Stretch>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Stretch result) =>
        TryParse(s, out result);

    JsonConverter IHasJsonFormat.CreateConverter() => new TextJsonConverter<Stretch>();
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class WorkingCalendar : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new SliceConverter<WorkingCalendar>(JsonCalendar.Read, JsonCalendar.Write);
}
