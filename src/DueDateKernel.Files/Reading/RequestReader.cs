using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Json;
using DueDateKernel.Files.Reading.Shops;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Reading;

/// <summary>The one way in: finds out what kind of file this is, and hands it to the reader for that kind.</summary>
internal static partial class RequestReader
{
    public static Batch<Request<T>> Read<T>(InputFile file, ReadOptions options)
        where T : struct, INumber<T>
    {
        // A bad option is reported once, and before the file is read.
        Override(new Problem<T> { Jobs = [] }, file.Place, options);
        InputFormat format = options.Format ?? Detect(file);
        Batch<Request<T>> batch = ReadAs<T>(file, format, options);

        // A request in JSON has a calendar of its own, of which the options are only a part.
        IEnumerable<PlanWarning> ofCalendar = format is InputFormat.Json or InputFormat.Jsonl ? [] : options.Calendar.Doubts;
        PlanWarning[] ofFile = [.. ofCalendar, .. options.Doubts.Take(file.Place)];
        return (options.Instance is { } number ? batch.Only(number) : batch).Select(request => Complete(request, options))
            .Select(request => request with { Warnings = options.Standing([.. ofFile, .. request.Warnings], request.Place) });
    }

    /// <summary>A request as it was read, with what the options add to it.</summary>
    public static Request<T> Complete<T>(Request<T> request, ReadOptions options)
        where T : struct, INumber<T> =>
        ShopFiles.ApplyTo(request with { Problem = Override(request.Problem, new(request.Place.File), options) }, options);

    /// <summary>The table in a file, of which nothing is read yet but the header.</summary>
    public static Table FindTable(InputFile file, ReadOptions options) => (options.Format ?? Detect(file)) switch
    {
        InputFormat.Xlsx => Workbook.FindTable(file.ReadBytes(), file.Place, options),
        InputFormat.Csv => TextTable.Find(file.ReadText(), file.Place, options),
        _ => throw new InputException(Fault.InvalidOption, "This is no table, so it has no columns to inspect.", file.Place),
    };

    /// <summary>Goes by the content where that is clear, since exports are often misnamed, and else by the extension.</summary>
    public static InputFormat Detect(InputFile file)
    {
        if (file.IsWorkbook)
        {
            return InputFormat.Xlsx;
        }

        string extension = Path.GetExtension(file.Place.File).ToLowerInvariant();
        ReadOnlySpan<byte> line = file.PeekLine();
        if (line.IsEmpty)
        {
            throw new InputException(Fault.MissingValue, "It is empty.", file.Place);
        }

        bool isWholeObject = line is [(byte)'{', .., (byte)'}'];
        return extension switch
        {
            ".json" => InputFormat.Json,
            ".jsonl" or ".ndjson" => line is [(byte)'{'] or [(byte)'[', ..] ? InputFormat.Json : InputFormat.Jsonl,
            ".sch" => InputFormat.Sch,
            _ when isWholeObject => InputFormat.Jsonl,
            _ when JsonOpening.IsMatch(Head(line)) => InputFormat.Json,
            _ => InputFormat.Csv,
        };
    }

    private static Batch<Request<T>> ReadAs<T>(InputFile file, InputFormat format, ReadOptions options)
        where T : struct, INumber<T>
    {
        if (options.Sheet is not null && format != InputFormat.Xlsx)
        {
            throw new InputException(Fault.InvalidOption, "--sheet is for workbooks, and this is not one.", file.Place);
        }

        if (format is InputFormat.Json or InputFormat.Jsonl)
        {
            RefuseTableOptions(file, options);
            Batch<JsonSlice> values = JsonFile.Read(file, format);
            return values.Select(value => FromJson<T>(value, values.IsMany, options));
        }

        if (format == InputFormat.Xlsx)
        {
            return FromTable<T>(Workbook.FindTable(file.ReadBytes(), file.Place, options), file);
        }

        ReadOnlyMemory<byte> text = file.ReadText();
        if (format == InputFormat.Sch || (options.Format is null && SchOpening.IsMatch(Head(text.Span))))
        {
            RefuseTableOptions(file, options);
            return Batch<Request<T>>.Of(file.Place, new SchReader<T>(text, file.Place, options).Read());
        }

        return FromTable<T>(TextTable.Find(text, file.Place, options), file);
    }

    private static Batch<Request<T>> FromTable<T>(Table table, InputFile file)
        where T : struct, INumber<T>
    {
        table.HadOtherEncoding = !file.IsPlainUtf8;
        List<Request<T>> requests = new TableReader<T>(table).Read();
        return Batch<Request<T>>.Of(file.Place, requests) with { IsMany = table.Options.GroupBy is not null };
    }

    private static Request<T> FromJson<T>(JsonSlice value, bool isOneOfMany, ReadOptions options)
        where T : struct, INumber<T>
    {
        Place file = new(value.Origin.File);
        JsonRequestReader<T> reader = new(value, options.Overrides, notice => options.Notice(file, notice));
        return new(reader.Read(), isOneOfMany ? value.LineOf(0) : file, reader.PlaceOfJob) { Warnings = [.. reader.Doubts] };
    }

    private static void RefuseTableOptions(InputFile file, ReadOptions options)
    {
        if (options.Columns.Count + options.Conditions.Count > 0 || options.DecimalMark == DecimalMark.Comma
            || (options.GroupBy ?? options.Quantity) is not null)
        {
            throw new InputException(
                Fault.InvalidOption,
                "--column, --ignore-column, --where, --decimal, --group-by and --quantity are for tables only.",
                file.Place);
        }
    }

    private static Problem<T> Override<T>(Problem<T> problem, Place place, ReadOptions options)
        where T : struct, INumber<T>
    {
        foreach (StatedSetting setting in options.Overrides)
        {
            problem = setting.ApplyTo(problem);
            if (JobFields.All.FirstOrDefault(field => field.Overrides == setting.Id) is { } own
                && problem.Jobs.Count > 0 && problem.Jobs.All(job => job.Number(own.Id).HasValue))
            {
                options.Notice(place, $"{setting.Id.Info().OptionName} has no effect, because every job has its own {own.Name}.");
            }
        }

        return problem;
    }

    private static string Head(ReadOnlySpan<byte> text) => Encoding.UTF8.GetString(text[..Math.Min(text.Length, 1000)]);

    // A title in brackets, such as [Draft] or [2026] orders, is not a list.
    [GeneratedRegex("""^(\{|/\*|\[\s*($|[{"\[\]]|[-0-9.eE]+\s*(,|\]?$)))""")]
    private static partial Regex JsonOpening { get; }

    // One or two lines with a count, then a line with three numbers.
    [GeneratedRegex(@"^\s*([0-9]+[ \t]*[\r\n]\s*){1,2}[-0-9.]+[ \t]+[-0-9.]+[ \t]+[-0-9.]+[ \t]*([\r\n]|\z)")]
    private static partial Regex SchOpening { get; }
}
