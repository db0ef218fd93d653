using System.IO.Compression;
using CommunityToolkit.HighPerformance;
using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Workbooks;

/// <summary>Finds the one sheet of an .xlsx or .xls file that holds jobs.</summary>
internal static class Workbook
{
    public static Table FindTable(ReadOnlyMemory<byte> bytes, Place file, ReadOptions options)
    {
        (Sheet sheet, Header? header) = Choose(SheetsOf(bytes, file), file, options);
        Grid Open() => new SheetGrid(sheet, file);
        return header is null ? BareList.Find(Open, options) : new(Open, header, options);
    }

    public static List<Sheet> SheetsOf(ReadOnlyMemory<byte> bytes, Place file) =>
        Guarded(() => bytes.Span is [0xD0, ..] ? XlsSheet.AllOf(bytes) : Unpack(bytes, file), file);

    /// <summary>Runs a step of the zip, XML or .xls library, which throw almost any exception at a damaged file.</summary>
    public static TResult Guarded<TResult>(Func<TResult> step, Place file)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                Fault.InvalidSyntax,
                $"This is no .xlsx or .xls workbook, or it is damaged or has a password: {error.Message}",
                file);
        }
    }

    private static List<Sheet> Unpack(ReadOnlyMemory<byte> bytes, Place file)
    {
        // The zip reader stops at an entry's declared length, so the declarations are a true bound.
        ZipArchive archive = new(bytes.AsStream());
        long unpacked = archive.Entries.Sum(entry => entry.Length);
        Limits.Check(unpacked, Limits.UnpackedWorkbookBytes, "bytes in this workbook when unpacked", file);
        return new XlsxPackage(archive).Sheets;
    }

    private static (Sheet Sheet, Header? Header) Choose(List<Sheet> sheets, Place file, ReadOptions options)
    {
        static string List(IEnumerable<Sheet> some) => InputException.QuoteAll(some.Select(sheet => sheet.Name));

        List<Sheet> wanted = sheets.FindAll(
            sheet => options.Sheet is null
                ? sheet.IsVisible
                : sheet.Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase));
        if (wanted.Count == 0)
        {
            string lack = options.Sheet is null ? "visible" : $"called {InputException.Quote(options.Sheet)}";
            throw new InputException(Fault.InvalidOption, $"No sheet is {lack}. --sheet takes one of {List(sheets)}.", file);
        }

        (Sheet Sheet, Header? Header)[] tables =
            [.. wanted.Select(sheet => (sheet, FindHeader(sheet, file, options))).Where(table => table.Item2 is not null)];
        if (tables.Length > 1)
        {
            string cause = $"Several sheets hold jobs: {List(tables.Select(table => table.Sheet))}. Choose one with --sheet.";
            throw new InputException(Fault.Ambiguous, cause, file);
        }

        (Sheet chosen, Header? header) = tables is [var only] ? only : (wanted[0], null);
        if (options.Sheet is null && sheets.Count > 1)
        {
            options.Notice(file, $"The jobs come from the sheet {List([chosen])}, not from {List(sheets.Except([chosen]))}.");
        }

        return (chosen, header);
    }

    private static Header? FindHeader(Sheet sheet, Place file, ReadOptions options)
    {
        using SheetGrid grid = new(sheet, file);
        return Header.Find(grid, options);
    }
}
