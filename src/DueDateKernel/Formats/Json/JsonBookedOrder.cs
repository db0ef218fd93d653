using System.Text.Json;
using DueDateKernel.Quoting;

namespace DueDateKernel.Formats;

/// <summary>An order as saved books and records hold it, and the ids, times and lists that they are made of.</summary>
internal static class JsonBookedOrder<T>
    where T : struct, INumber<T>
{
    public const string Id = "id", Machine = "machine", Family = "family";

    private const string Duration = "duration", Due = "due", DueAt = "dueAt", Release = "release", ReleaseAt = "releaseAt";
    private const string After = "after", Setup = "setup", Machines = "machines", HeldUntil = "heldUntil", Done = "done";
    private const string Started = "started", StartedAt = "startedAt", StartedSetup = "startedSetup", Delay = "delay";
    private const string Behind = "behind";

    private static readonly string[] Fields =
    [
        Id, Duration, Due, DueAt, Release, ReleaseAt, After, Family, Setup, Machines, HeldUntil, Done, Machine, Started, StartedAt,
        StartedSetup, Delay,
    ];

    private static readonly string[] PlacedFields = [.. Fields, Behind];

    public delegate TItem ItemReader<TItem>(ref JsonCursor cursor);

    /// <param name="json">The writer.</param>
    /// <param name="order">The order.</param>
    /// <param name="behind">In a record, the order before it.</param>
    public static void Write(Utf8JsonWriter json, in BookedOrder<T> order, OrderKey behind = default)
    {
        json.WriteStartObject();
        WriteKey(json, Id, order.Key);
        json.WriteFigure<T>(Duration, order.Duration);
        json.WriteFigure<T>(Due, order.Due);
        WriteInstant(json, DueAt, order.Details.DueAt);
        WriteUnlessZero(json, Release, order.Release);
        WriteInstant(json, ReleaseAt, order.Details.ReleaseAt);
        WriteList(json, After, order.Predecessors, key => WriteKey(json, null, key));
        WriteText(json, Family, order.Family);
        if (order.Setup is { } setup)
        {
            json.WriteFigure<T>(Setup, setup);
        }

        WriteList(json, Machines, order.Machines ?? [], json.WriteStringValue);
        if (order.HeldUntil is { } expiry)
        {
            json.WritePropertyName(HeldUntil);
            WriteMoment(json, expiry);
        }

        WriteUnlessZero(json, Done, order.Done);
        WriteText(json, Machine, order.Machine);
        if (order.IsStarted)
        {
            json.WriteFigure<T>(Started, order.Start);
            WriteInstant(json, StartedAt, order.Details.StartAt);
            WriteUnlessZero(json, StartedSetup, order.PlannedSetup);
            WriteUnlessZero(json, Delay, order.Delay);
        }

        WriteKey(json, Behind, behind);
        json.WriteEndObject();
    }

    public static BookedOrder<T> Read(ref JsonCursor cursor) => Read(ref cursor, Fields).Order;

    public static PlacedOrder<T> ReadPlaced(ref JsonCursor cursor) => Read(ref cursor, PlacedFields);

    public static void WriteKey(Utf8JsonWriter json, string? name, OrderKey key)
    {
        if (name is not null && key.Exists)
        {
            json.WritePropertyName(name);
        }

        if (key.IsNumber)
        {
            json.WriteNumberValue(key.Number);
        }
        else if (key.Exists || name is null)
        {
            json.WriteStringValue(key.Text);
        }
    }

    public static OrderKey ReadKey(ref JsonCursor cursor) =>
        cursor.Text("An id") is not "" and var text && (OrderKey)text is var key && (key.IsNumber || cursor.Token == JsonTokenType.String)
            ? key
            : throw new InputException(Fault.InvalidValue, $"Id {InputException.Quote(cursor.Text())} is not a whole number or a text.");

    public static void WriteMoment(Utf8JsonWriter json, Moment<T> moment)
    {
        if (moment.Date is { } date)
        {
            json.WriteStringValue(date.ToString());
        }
        else
        {
            json.WriteFigure<T>(null, moment.Number);
        }
    }

    public static Moment<T> ReadMoment(ref JsonCursor cursor) =>
        cursor.Token == JsonTokenType.String && When.TryParse(cursor.Text(), out When date) ? date : cursor.Figure<T>();

    /// <summary>Writes an instant to the tick, if there is one.</summary>
    public static void WriteInstant(Utf8JsonWriter json, string name, DateTimeOffset? instant)
    {
        if (instant is { } known)
        {
            json.WriteString(name, known);
        }
    }

    public static DateTimeOffset ReadInstant(ref JsonCursor cursor) =>
        When.TryParse(cursor.Text("An instant"), out When date) && date.Offset is { } offset
            ? new(date.DateTime, offset)
            : throw new InputException(
                Fault.InvalidValue, $"{InputException.Quote(cursor.Text())} is not an instant such as 2027-03-25T08:00:00+01:00.");

    public static void WriteUnlessZero(Utf8JsonWriter json, string name, T value)
    {
        if (!T.IsZero(value))
        {
            json.WriteFigure<T>(name, value);
        }
    }

    public static void WriteText(Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    /// <summary>Writes a list, unless it is empty.</summary>
    public static void WriteList<TItem>(Utf8JsonWriter json, string name, IReadOnlyList<TItem> items, Action<TItem> write)
    {
        if (items.Count > 0)
        {
            json.WriteStartArray(name);
            foreach (TItem item in items)
            {
                write(item);
            }

            json.WriteEndArray();
        }
    }

    public static TItem[] ReadList<TItem>(ref JsonCursor cursor, ItemReader<TItem> read)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list");
        var items = new TItem[cursor.CountItems()];
        for (int index = 0; cursor.NextItem(); index++)
        {
            items[index] = read(ref cursor);
        }

        return items;
    }

    /// <summary>Refuses an object that lacks one of its first so many fields.</summary>
    public static void RequireFields(string subject, string[] fields, int seen, int count)
    {
        if (BitOperations.TrailingZeroCount(~seen) is var missing && missing < count)
        {
            throw new InputException(Fault.MissingValue, $"{subject} has no '{fields[missing]}'.");
        }
    }

    private static PlacedOrder<T> Read(ref JsonCursor cursor, string[] fields)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "An order in { }");
        (BookedOrder<T> order, OrderKey behind, int seen) = (default, default, 0);
        while (cursor.NextField(fields, ref seen, out int field))
        {
            behind = fields[field] == Behind ? ReadKey(ref cursor) : behind;
            order = fields[field] switch
            {
                Id => order with { Key = ReadKey(ref cursor) },
                Duration => order with { Duration = cursor.Figure<T>() },
                Due => order with { Due = cursor.Figure<T>() },
                DueAt => order with { DueAt = ReadInstant(ref cursor) },
                Release => order with { Release = cursor.Figure<T>() },
                ReleaseAt => order with { Details = order.Details with { ReleaseAt = ReadInstant(ref cursor) } },
                After => order.WaitingFor([.. ReadList(ref cursor, ReadKey).Distinct()]),
                Family => order with { Family = cursor.Text() },
                Setup => order with { Setup = cursor.Figure<T>() },
                Machines => order with { Machines = Array.AsReadOnly(ReadList(ref cursor, (ref id) => id.Text())) },
                HeldUntil => order with { HeldUntil = ReadMoment(ref cursor) },
                Done => order with { Done = cursor.Figure<T>() },
                Machine => order with { Machine = cursor.Text() },
                Started => order with { IsStarted = true, Start = cursor.Figure<T>() },
                StartedAt => order with { StartAt = ReadInstant(ref cursor) },
                StartedSetup => order with { PlannedSetup = cursor.Figure<T>() },
                Delay => order with { Delay = cursor.Figure<T>() },
                Behind => order,
                var other => throw new InvalidOperationException($"Nothing reads the field {other}."),
            };
        }

        RequireFields("This order", fields, seen, count: 3);
        return new(order, behind);
    }
}
