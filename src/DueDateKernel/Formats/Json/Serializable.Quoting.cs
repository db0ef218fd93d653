using System.Text.Json.Serialization;
using DueDateKernel.Formats;

namespace DueDateKernel;

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class OrderBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        new SliceConverter<OrderBook<T>>(JsonOrderBook<T>.Read, JsonOrderBook<T>.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class QuotedBook<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new SliceConverter<QuotedBook<T>>(
        _ => throw new NotSupportedException("The answer of a quote is only written. To keep promises, save an OrderBook."),
        JsonQuoteWriter.Write);
}
