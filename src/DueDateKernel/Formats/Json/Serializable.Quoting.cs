using System.Text.Json.Serialization;
using DueDateKernel.Formats;
using static DueDateKernel.Formats.JsonBookValues;

namespace DueDateKernel;

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class OrderBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        ConverterOf<OrderBook<T>>(JsonOrderBook<T>.ReadBook, JsonOrderBook<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class BookRecord<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        ConverterOf<BookRecord<T>>(JsonOrderBook<T>.ReadRecord, JsonOrderBook<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial record BookSettings<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        ConverterOf<BookSettings<T>>(JsonBookSettings<T>.Read, JsonBookSettings<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial record struct OrderKey : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        ConverterOf<OrderKey>(ReadKey, (json, key) => WriteKey(json, null, key));
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial record struct Moment<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        ConverterOf<Moment<T>>(ReadMoment<T>, WriteMoment);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class QuotedBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new SliceConverter<QuotedBook<T>>(
        _ => throw new NotSupportedException("The answer of a quote is only written. To keep promises, save an OrderBook."),
        JsonQuoteWriter.Write);
}
