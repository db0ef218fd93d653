using System.Text.Json;
using DueDateKernel.Quoting;
using static DueDateKernel.Formats.JsonBookValues;

namespace DueDateKernel.Formats;

/// <summary>An order as saved books and records hold it.</summary>
internal static class JsonBookedOrder<T>
    where T : struct, INumber<T>
{
    private const string Id = "id", Machine = "machine", Family = "family";
    private const string Duration = "duration", Due = "due", DueAt = "dueAt", Release = "release", ReleaseAt = "releaseAt";
    private const string After = "after", Setup = "setup", Machines = "machines", HeldUntil = "heldUntil", Done = "done";
    private const string Started = "started", StartedAt = "startedAt", StartedSetup = "startedSetup", Delay = "delay";
    private const string Behind = "behind";

    private static readonly string[] Fields =
    [
        Id, Duration, Due, DueAt, Release, ReleaseAt, After, Family, Setup, Machines, HeldUntil, Done, Machine, Started,
        StartedAt, StartedSetup, Delay,
    ];

    private static readonly string[] PlacedFields = [.. Fields, Behind];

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
                HeldUntil => order with { HeldUntil = ReadMoment<T>(ref cursor) },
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
