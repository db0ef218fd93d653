using System.Globalization;
using System.Text.Json;
using DueDateKernel.Quoting;
using static DueDateKernel.Formats.JsonBookValues;

namespace DueDateKernel.Formats;

/// <summary>Saves and restores an order book, and the records of its changes. What is at its default is left out.</summary>
internal static class JsonOrderBook<T>
    where T : struct, INumber<T>
{
    private const string Version = "version", Now = "now", NowAt = "nowAt", States = "states", Orders = "orders";
    private const string Number = "number", NewSettings = "settings", Removed = "removed", Slips = "slips";
    private const string Ready = "ready", ReadyAt = "readyAt", Tardiness = "tardiness";
    private const string Id = "id", Machine = "machine", Family = "family";

    private static readonly string[] BookFields = [.. JsonBookSettings<T>.Fields, Version, Now, NowAt, States, Orders];
    private static readonly string[] RecordFields = [Number, Now, NowAt, NewSettings, States, Orders, Removed, Slips];
    private static readonly string[] StateFields = [Machine, Ready, ReadyAt, Family];
    private static readonly string[] SlipFields = [Id, Tardiness];

    public static void Write(Utf8JsonWriter json, OrderBook<T> book)
    {
        SavedBook<T> saved = book.Save();
        json.WriteStartObject();
        JsonBookSettings<T>.WriteFields(json, saved.Settings);
        if (saved.Version > 0 || HasDayLengthOfRelease2(saved.Settings.Calendar))
        {
            json.WriteNumber(Version, saved.Version);
        }

        WriteClockAndStates(json, saved.Now, saved.Machines);
        json.WriteStartArray(Orders);
        Array.ForEach(saved.Orders, order => JsonBookedOrder<T>.Write(json, order));
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, BookRecord<T> record)
    {
        json.WriteStartObject();
        json.WriteNumber(Number, record.Number);
        WriteClockAndStates(json, record.Now, record.Machines);
        if (record.Settings is { } settings)
        {
            json.WritePropertyName(NewSettings);
            JsonBookSettings<T>.Write(json, settings);
        }

        WriteList(json, Orders, record.Orders, placed => JsonBookedOrder<T>.Write(json, placed.Order, placed.Behind));
        WriteList(json, Removed, record.Removed, key => WriteKey(json, null, key));
        WriteList(json, Slips, record.Slips, slip =>
        {
            json.WriteStartObject();
            WriteKey(json, Id, slip.Key);
            json.WriteFigure<T>(Tardiness, slip.Tardiness);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    public static OrderBook<T> ReadBook(ref JsonCursor cursor)
    {
        Parts parts = new();
        BookSettings<T> settings = JsonBookSettings<T>.Read(ref cursor, BookFields, (name, ref value) =>
        {
            if (name == Orders)
            {
                parts.Orders = ReadList(ref value, JsonBookedOrder<T>.Read);
            }
            else
            {
                parts.Read(name, ref value);
            }
        });
        if (parts.Number is null && settings.Calendar is { } old && HasDayLengthOfRelease2(old))
        {
            settings = settings with { Calendar = new(old.Start, old.Unit, old.Shifts, old.TimeZone, old.Closed) };
        }

        BookedOrder<T>[] orders = parts.Orders ?? throw new InputException(Fault.MissingValue, $"The book has no '{Orders}'.");
        return new(new SavedBook<T>(settings, parts.Number ?? 0, parts.Clock, parts.Machines, orders));
    }

    public static BookRecord<T> ReadRecord(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A record in { }");
        (Parts parts, BookSettings<T>? settings, PlacedOrder<T>[] orders, OrderKey[] removed, Slip<T>[] slips) =
            (new(), null, [], [], []);
        int seen = 0;
        while (cursor.NextField(RecordFields, ref seen, out int field))
        {
            switch (RecordFields[field])
            {
                case NewSettings:
                    settings = JsonBookSettings<T>.Read(ref cursor);
                    break;
                case Orders:
                    orders = ReadList(ref cursor, JsonBookedOrder<T>.ReadPlaced);
                    break;
                case Removed:
                    removed = ReadList(ref cursor, ReadKey);
                    break;
                case Slips:
                    slips = ReadList(ref cursor, ReadSlip);
                    break;
                default:
                    parts.Read(RecordFields[field], ref cursor);
                    break;
            }
        }

        RequireFields("The record", RecordFields, seen, count: 2);
        return new(parts.Number ?? 0, parts.Clock)
        {
            Settings = settings,
            Machines = parts.Machines,
            Orders = orders,
            Removed = removed,
            Slips = slips,
        };
    }

    // With shifts that have no hours, release 2 worked all 24 whatever the day's length. A book without a version is from then,
    // and its numbers keep their dates only without that length.
    private static bool HasDayLengthOfRelease2(WorkingCalendar? calendar) =>
        calendar is { HasPlainDates: true, Unit: < TimeUnit.Days };

    private static void WriteClockAndStates(Utf8JsonWriter json, DatedTime<T> now, MachineState<T>[] states)
    {
        json.WriteFigure<T>(Now, now.Time);
        WriteInstant(json, NowAt, now.At);
        WriteList(json, States, states, state =>
        {
            json.WriteStartObject();
            json.WriteString(Machine, state.Id);
            WriteUnlessZero(json, Ready, state.Ready.Time);
            WriteInstant(json, ReadyAt, state.Ready.At);
            WriteText(json, Family, state.Family);
            json.WriteEndObject();
        });
    }

    private static MachineState<T> ReadState(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A machine's state in { }");
        (MachineState<T> state, int seen) = (new("", new(T.Zero), null), 0);
        while (cursor.NextField(StateFields, ref seen, out int field))
        {
            state = StateFields[field] switch
            {
                Ready => state with { Ready = state.Ready with { Time = cursor.Figure<T>() } },
                ReadyAt => state with { Ready = state.Ready with { At = ReadInstant(ref cursor) } },
                Family => state with { Family = cursor.Text() },
                _ => state with { Id = cursor.Text() },
            };
        }

        RequireFields("This state", StateFields, seen, count: 1);
        return state;
    }

    private static Slip<T> ReadSlip(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A slip in { }");
        (Slip<T> slip, int seen) = (default, 0);
        while (cursor.NextField(SlipFields, ref seen, out int field))
        {
            slip = field == 0 ? slip with { Key = ReadKey(ref cursor) } : slip with { Tardiness = cursor.Figure<T>() };
        }

        RequireFields("This slip", SlipFields, seen, count: 2);
        return slip;
    }

    /// <summary>What a book and a record both have.</summary>
    private sealed class Parts
    {
        public long? Number { get; private set; }

        public DatedTime<T> Clock { get; private set; }

        public MachineState<T>[] Machines { get; private set; } = [];

        public BookedOrder<T>[]? Orders { get; set; }

        public void Read(string name, ref JsonCursor cursor)
        {
            switch (name)
            {
                case Now:
                    Clock = Clock with { Time = cursor.Figure<T>() };
                    break;
                case NowAt:
                    Clock = Clock with { At = ReadInstant(ref cursor) };
                    break;
                case States:
                    Machines = ReadList(ref cursor, ReadState);
                    break;
                default:
                    string text = cursor.Text("A number");
                    Number = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
                        ? number
                        : throw new InputException(Fault.InvalidValue, $"The {name} must be a whole number from 0 up.");
                    break;
            }
        }
    }
}
