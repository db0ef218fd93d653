using System.Globalization;
using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>
/// Saves and restores an order book: its calendar as a request states it, its clock, and its orders as they run.
/// </summary>
internal static class JsonOrderBook<T>
    where T : struct, INumber<T>
{
    private const string Now = "now", Orders = "orders";
    private const string Id = "id", Duration = "duration", Due = "due", Release = "release", After = "after", Started = "started";

    private static readonly SettingInfo[] CalendarFields = [.. Settings.All.Where(setting => setting.IsOfCalendar)];
    private static readonly string[] BookFields = [.. CalendarFields.Select(setting => setting.Name), Now, Orders];
    private static readonly string[] OrderFields = [Id, Duration, Due, Release, After, Started];

    public static void Write(Utf8JsonWriter json, OrderBook<T> book)
    {
        (T now, BookedOrder<T>[] orders) = book.Snapshot();
        json.WriteStartObject();
        JsonRequestWriter.WriteCalendar(json, book.Calendar, book.Calendar?.Unit);
        json.WriteFigure<T>(Now, now);
        json.WriteStartArray(Orders);
        Array.ForEach(orders, order => WriteOrder(json, order));
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static OrderBook<T> Read(JsonSlice slice)
    {
        JsonCursor cursor = new(slice);
        try
        {
            return ReadBook(ref cursor);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
        catch (DueDateException error)
        {
            throw new InputException(error.Code, error.Message, null);
        }
    }

    private static void WriteOrder(Utf8JsonWriter json, in BookedOrder<T> order)
    {
        json.WriteStartObject();
        json.WriteNumber(Id, order.Id);
        json.WriteFigure<T>(Duration, order.Duration);
        json.WriteFigure<T>(Due, order.Due);
        if (!T.IsZero(order.Release))
        {
            json.WriteFigure<T>(Release, order.Release);
        }

        if (order.After is { Count: > 0 } after)
        {
            json.WriteStartArray(After);
            foreach (long id in after)
            {
                json.WriteNumberValue(id);
            }

            json.WriteEndArray();
        }

        if (order.IsStarted)
        {
            json.WriteFigure<T>(Started, order.Start);
        }

        json.WriteEndObject();
    }

    private static OrderBook<T> ReadBook(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "An order book in { }");
        (T now, BookedOrder<T>[]? orders, List<StatedSetting> stated) = (T.Zero, null, []);
        for (int seen = 0; cursor.NextField(BookFields, ref seen, out int field);)
        {
            if (field < CalendarFields.Length)
            {
                stated.AddRange(ReadSetting(ref cursor, CalendarFields[field]));
            }
            else if (BookFields[field] == Now)
            {
                now = cursor.Figure<T>();
            }
            else
            {
                orders = ReadList(ref cursor, ReadOrder);
            }
        }

        CalendarSettings settings = new(stated);
        WorkingCalendar? calendar = stated.Count == 0 ? null
            : settings is { HasStart: true, Unit: { } unit } ? settings.In(unit)
            : throw new InputException(Fault.MissingValue, "The book's calendar needs both 'start' and 'unit'.");
        return new(orders ?? throw Missing("The book", Orders), now, calendar, capacity: 0, keepSequence: true);
    }

    private static StatedSetting[] ReadSetting(ref JsonCursor cursor, SettingInfo setting)
    {
        StatedSetting Stated(ref JsonCursor value) => new(setting.Id, value.Text(), value.Place);
        return setting.Kind == ValueKind.List ? ReadList(ref cursor, Stated) : [Stated(ref cursor)];
    }

    private static BookedOrder<T> ReadOrder(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "An order in { }");
        (BookedOrder<T> order, int seen) = (default, 0);
        while (cursor.NextField(OrderFields, ref seen, out int field))
        {
            order = OrderFields[field] switch
            {
                Id => order with { Id = ReadId(ref cursor) },
                Duration => order with { Duration = cursor.Figure<T>() },
                Due => order with { Due = cursor.Figure<T>() },
                Release => order with { Release = cursor.Figure<T>() },
                After => order with { After = ReadList(ref cursor, ReadId) },
                Started => order with { IsStarted = true, Start = cursor.Figure<T>() },
                var other => throw new InvalidOperationException($"Nothing reads the field {other}."),
            };
        }

        int firstMissing = BitOperations.TrailingZeroCount(~seen);
        return firstMissing > Array.IndexOf(OrderFields, Due) ? order : throw Missing("This order", OrderFields[firstMissing]);
    }

    private static long ReadId(ref JsonCursor cursor) =>
        long.TryParse(cursor.Text("An id"), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long id)
            ? id
            : throw new InputException(Fault.InvalidValue, $"Id {InputException.Quote(cursor.Text())} is not a whole number.");

    private static TItem[] ReadList<TItem>(ref JsonCursor cursor, ItemReader<TItem> read)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list");
        var items = new TItem[cursor.CountItems()];
        for (int index = 0; cursor.NextItem(); index++)
        {
            items[index] = read(ref cursor);
        }

        return items;
    }

    private static InputException Missing(string subject, string field) =>
        new(Fault.MissingValue, $"{subject} has no '{field}'.");

    private delegate TItem ItemReader<TItem>(ref JsonCursor cursor);
}
