using System.Text.Json.Serialization;
using DueDateKernel.Formats;

namespace DueDateKernel;

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class OrderBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => JsonBookConverter.Of<OrderBook<T>>(JsonOrderBook<T>.ReadBook, JsonOrderBook<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class BookRecord<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        JsonBookConverter.Of<BookRecord<T>>(JsonOrderBook<T>.ReadRecord, JsonOrderBook<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial record BookSettings<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        JsonBookConverter.Of<BookSettings<T>>(JsonBookSettings<T>.Read, JsonBookSettings<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial record struct OrderKey : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        JsonBookConverter.Of<OrderKey>(JsonBookedOrder<double>.ReadKey, (json, key) => JsonBookedOrder<double>.WriteKey(json, null, key));
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial record struct Moment<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        JsonBookConverter.Of<Moment<T>>(JsonBookedOrder<T>.ReadMoment, JsonBookedOrder<T>.WriteMoment);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class QuotedBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new SliceConverter<QuotedBook<T>>(
        _ => throw new NotSupportedException("The answer of a quote is only written. To keep promises, save an OrderBook."),
        JsonQuoteWriter.Write);
}
