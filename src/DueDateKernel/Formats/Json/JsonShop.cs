using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Reads and writes the machines and the table of set-ups. A cursor that is at null, or nowhere, has none.</summary>
internal static class JsonShop
{
    /// <summary>The fields of a machine. The reader and the schema run on them.</summary>
    public static IReadOnlyList<(string Name, ValueKind Kind, string Help)> MachineFields { get; } =
    [
        ("id", ValueKind.Text, "Its name. Default: its number, from 1"),
        ("speed", ValueKind.Number, "How fast it works: a job takes its duration divided by this. Default: 1"),
        ("ready", ValueKind.Beginning, "The time from which it is free. Default: 0"),
        ("family", ValueKind.Text, "The family that it is set up for at first"),
    ];

    private static string[] MachineNames { get; } = [.. MachineFields.Select(entry => entry.Name)];

    /// <summary>Reads a count, or a list of objects or of bare ids.</summary>
    public static Machine<T>[]? ReadMachines<T>(JsonCursor cursor, TimeScale scale)
        where T : struct, INumber<T>
    {
        if (cursor.Token is JsonTokenType.None or JsonTokenType.Null)
        {
            return null;
        }

        try
        {
            if (cursor.Token != JsonTokenType.StartArray)
            {
                return Machine<T>.Identical(ParseCount(cursor.Text("A count or a list of machines")));
            }

            Machine<T>[] machines = new Machine<T>[cursor.CountItems(ShopChecks.MostMachines, "machines")];
            for (int index = 0; cursor.NextItem(); index++)
            {
                machines[index] = cursor.Token == JsonTokenType.StartObject
                    ? ReadMachine(ref cursor, new Machine<T>(JobFields.DefaultId(index)), scale)
                    : new(cursor.Text("A machine in { }"));
            }

            return machines;
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place, RequestNames.Machines);
        }
    }

    /// <summary>Reads an object with a row for each family, which has the set-up to each other family.</summary>
    public static List<Changeover<T>>? ReadSetups<T>(JsonCursor cursor, TimeScale scale)
        where T : struct, INumber<T>
    {
        if (cursor.Token is JsonTokenType.None or JsonTokenType.Null)
        {
            return null;
        }

        try
        {
            List<Changeover<T>> entries = [];
            cursor.Require(cursor.Token == JsonTokenType.StartObject, """An object such as {"red": {"white": 30}}""");
            while (cursor.NextKey(out string from))
            {
                cursor.Require(cursor.Token == JsonTokenType.StartObject, """An object such as {"white": 30}""");
                while (cursor.NextKey(out string to))
                {
                    if (!cursor.IsNull && cursor.Text("A number") is var text)
                    {
                        Limits.Check(entries.Count + 1, Limits.SetupEntries, "entries");
                        entries.Add(new(from, to, NumberText.NotNegative(scale.Time<T>(text), text)));
                    }
                }
            }

            return entries;
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place, RequestNames.Setups);
        }
    }

    /// <summary>Writes the field into the open object, unless there is no list.</summary>
    public static void WriteMachines<T>(Utf8JsonWriter json, IReadOnlyList<Machine<T>>? machines)
        where T : struct, INumber<T>
    {
        if (machines is null)
        {
            return;
        }

        json.WriteStartArray(RequestNames.Machines);
        foreach (Machine<T> machine in machines)
        {
            json.WriteStartObject();
            json.WriteString("id", machine.Id);
            if (machine.Speed != T.One)
            {
                json.WriteFigure<T>("speed", machine.Speed);
            }

            if (!T.IsZero(machine.Ready))
            {
                json.WriteFigure<T>("ready", machine.Ready);
            }

            if (machine.Family is { } family)
            {
                json.WriteString("family", family);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <inheritdoc cref="WriteMachines"/>
    public static void WriteSetups<T>(Utf8JsonWriter json, IReadOnlyList<Changeover<T>>? setups)
        where T : struct, INumber<T>
    {
        if (setups is null)
        {
            return;
        }

        json.WriteStartObject(RequestNames.Setups);
        foreach (IGrouping<string, Changeover<T>> row in setups.GroupBy(entry => entry.From))
        {
            json.WriteStartObject(row.Key);
            foreach (Changeover<T> entry in row)
            {
                json.WriteFigure<T>(entry.To, entry.Duration);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static int ParseCount(string text)
    {
        Rational count = NumberText.Parse<Rational>(text);
        if (!Rational.IsInteger(count) || count < 1)
        {
            throw new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is not a whole number from 1 up.");
        }

        Limits.Check(long.CreateSaturating(count), ShopChecks.MostMachines, "machines");
        return int.CreateChecked(count);
    }

    private static Machine<T> ReadMachine<T>(ref JsonCursor cursor, Machine<T> machine, TimeScale scale)
        where T : struct, INumber<T>
    {
        for (int seen = 0; cursor.NextField(MachineNames, ref seen, out int field);)
        {
            string text = cursor.IsNull ? "" : cursor.Text();
            machine = (text == "" ? null : MachineNames[field]) switch
            {
                "id" => machine with { Id = text },
                "speed" => machine with { Speed = NumberText.Parse<T>(text) },
                "ready" when cursor.Token == JsonTokenType.String && When.TryParse(text, out When date) =>
                    machine with { Ready = scale.Date<T>(date, JobField.Release) },
                "ready" => machine with { Ready = NumberText.NotNegative(scale.Time<T>(text), text) },
                "family" => machine with { Family = text },
                _ => machine,
            };
        }

        return machine;
    }
}
